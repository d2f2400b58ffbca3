import type { Regime } from '@baubilanz/kernel';
import {
  BUILDING_TYPES,
  nonResidentialSurvey2007,
  nonResidentialSurvey2009,
  primaryWithMargin,
  withSingleZone,
  type SingleZoneRules,
} from '@baubilanz/std-de/internal';
import { ENEV_2007, ENEV_2009, ENEV_2014, type Law } from '../../law.js';
import { reference2007, reference2014 } from '../reference/index.js';

function clausesOf({ name }: Law, admission = 'Nr. 3.1.3'): SingleZoneRules['clauses'] {
  const annex = `${name} Anlage 2`;
  return {
    method: `${annex} Nr. 3`,
    types: `${annex} ${admission}`,
    conditions: `${annex} ${admission}`,
    table: `${annex} Tabelle 4`,
    cooling: `${annex} Nr. 3.2.2`,
    margin: `${annex} Nr. 3.2.4`,
  };
}

const { office, hotel } = BUILDING_TYPES;
// Before 2014 the table names common rooms beside classrooms.
const school = { ...BUILDING_TYPES.school, main: ['classroom', 'other-occupied'] } as const;
const EARLY = { cooledShop: 50, cooledServers: 650, margin: 'raises-both' } as const;

export const simplified2007: Omit<Regime, 'id'> = {
  methods: withSingleZone(reference2007, {
    ...EARLY,
    clauses: clausesOf(ENEV_2007, 'Nr. 3.1.2, 3.1.3, 3.2.3'),
    types: { office, school, hotel },
    byPlantAndPower: true,
    joinsEnvelope: true,
  }),
  provides: [primaryWithMargin, ...nonResidentialSurvey2007],
};

export const simplified2009: Omit<Regime, 'id'> = {
  methods: withSingleZone(reference2007, {
    ...EARLY,
    clauses: clausesOf(ENEV_2009),
    types: { ...BUILDING_TYPES, school },
  }),
  provides: nonResidentialSurvey2009,
};

export const simplified2014: Omit<Regime, 'id'> = {
  methods: withSingleZone(reference2014, {
    clauses: clausesOf(ENEV_2014),
    types: BUILDING_TYPES,
    cooledShop: 50,
    margin: 'lowers-limit',
  }),
  provides: [],
};
