import type { Regime } from '@baubilanz/kernel';
import {
  BUILDING_TYPES,
  nonResidentialSurvey2009,
  withSingleZone,
  type SingleZoneRules,
} from '@baubilanz/std-de/internal';
import { GEG, GMODG, type Law } from '../../law.js';
import { reference2020, reference2027 } from '../reference/index.js';

function rulesOf({ name }: Law, cooledShop: number): SingleZoneRules {
  const { school, library } = BUILDING_TYPES;
  return {
    clauses: {
      method: `${name} § 32`,
      types: `${name} § 32 (2)`,
      conditions: `${name} § 32 (1), (4)`,
      table: `${name} Anlage 6`,
      cooling: `${name} § 32 (5)`,
      margin: `${name} § 32 (7)`,
    },
    types: {
      ...BUILDING_TYPES,
      school: { ...school, hotWater: 65, withShowers: null },
      library: { ...library, hotWater: 0 },
    },
    cooledShop,
    margin: 'lowers-limit',
  };
}

/** The notice of 2020 on surveys is not at hand, so that of 2009 stands in for it, with a warning. */
export const simplified2020: Omit<Regime, 'id'> = {
  methods: withSingleZone(reference2020, rulesOf(GEG, 50)),
  provides: nonResidentialSurvey2009,
};

export const simplified2026: Omit<Regime, 'id'> = {
  methods: withSingleZone(reference2020, rulesOf(GMODG, 50)),
  provides: [],
};

export const simplified2027: Omit<Regime, 'id'> = {
  methods: withSingleZone(reference2027, rulesOf(GMODG, 42)),
  provides: [],
};
