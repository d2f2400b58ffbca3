import type { EditionPlugin } from '@baubilanz/kernel';
import {
  airChangeTable,
  amended,
  din4108Method,
  limitByAirChange,
  monthlyCredit,
  pressureTest,
} from '@baubilanz/std-de/internal';
import { version } from '../../../package.json';
import { inForce } from '../../eewaermeg/edition-days.js';
import { coolingSurcharges } from '../../energy/cooling.js';
import { factorsWithBiofuels } from '../../energy/factors.js';
import { ENEV_2009 } from '../../law.js';
import { limitsByReference } from '../../limits/by-reference.js';
import { electricHotWaterOption, insideUpToTwoSmallDwellings, oilPlant } from '../../reference/plant.js';
import { getsNewGenerator } from '../../works/new-generator.js';
import { enev2007 } from '../2007/index.js';
import { referenceRules } from './rules.js';
import { omitted2009 } from '../../supplements/omitted.js';

const DAYS = { from: '2009-10-01', until: '2014-04-30' };

export const enev2009: EditionPlugin = enev2007.amend({
  id: 'enev-2009',
  version,
  requires: { 'std-enev': version },
  title: { en: 'Energy Saving Ordinance 2009', de: 'Energieeinsparverordnung 2009' },
  validity: [{ country: 'DE', ...DAYS }],
  methods: [amended(din4108Method, [limitByAirChange, insideUpToTwoSmallDwellings])],
  refusedMethods: [
    {
      id: 'heating-period',
      reason: {
        en: 'From 2009 Anlage 1 Nr. 2.1.2 of the EnEV asks for the monthly balance. Use din4108.',
        de: 'Ab 2009 verlangt Anlage 1 Nr. 2.1.2 der EnEV das Monatsbilanzverfahren. Verwenden Sie din4108.',
      },
    },
  ],
  provides: [
    inForce(DAYS),
    ...referenceRules(ENEV_2009),
    factorsWithBiofuels(2.6, 'text', 'EnEV 2009 Anlage 1 Nr. 2.1.1 und 2.1.2'),
    monthlyCredit('EnEV 2009 § 5; Auslegung XI-8', 'any power'),
    ...coolingSurcharges('EnEV 2009 Anlage 1 Nr. 2.8'),
    oilPlant(ENEV_2009, 'controlled'),
    // The reference building of an extension on the existing plant has that plant instead.
    electricHotWaterOption(
      ENEV_2009,
      (building) => building.project.data?.kind !== 'extension' || getsNewGenerator(building),
    ),
    ...limitsByReference(ENEV_2009, 10.9),
    airChangeTable('EnEV 2009 Anlage 4 Nr. 2'),
    ...pressureTest({ limit: 'EnEV 2009 Anlage 4 Nr. 2', credit: 'EnEV 2009 § 6 (1)', sparesExtensions: true }),
  ],
  omits: omitted2009,
});

export type {} from '../../known.js';
