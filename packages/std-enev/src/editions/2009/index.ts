import type { EditionPlugin } from '@baubilanz/kernel';
import {
  airChangeTable,
  amended,
  consumption2009,
  consumptionMethod,
  din18599Method,
  din4108Method,
  limitByAirChange,
  monthlyCredit,
  networksByDefault,
  oldPlant2009,
  pressureTest,
  referenceAirChange,
  survey2009,
} from '@baubilanz/std-de/internal';
import { changes2007 } from '@baubilanz/std-din18599/internal';
import { version } from '../../../package.json';
import { inForce } from '../../eewaermeg/index.js';
import { coolingSurcharges } from '../../energy/cooling.js';
import { factorsWithBiofuels } from '../../energy/factors.js';
import { ENEV_2009 } from '../../law.js';
import { limitsByReference } from '../../limits/by-reference.js';
import { nonResidential2009 } from '../../non-residential/index.js';
import {
  electricHotWaterOption,
  insideUpToTwoDwellings,
  insideUpToTwoSmallDwellings,
  oilPlant,
} from '../../reference/plant.js';
import { referenceWithExistingPlant, works2009 } from '../../works/index.js';
import { getsNewGenerator } from '../../works/sizes.js';
import { enev2007 } from '../2007/index.js';
import { automationOfClassC, referenceRules } from './rules.js';
import { minimum2009 } from '../../physics/minimum.js';
import { summer2009 } from '../../physics/summer.js';

const DAYS = { from: '2009-10-01', until: '2014-04-30' };

export const enev2009: EditionPlugin = enev2007.amend({
  id: 'enev-2009',
  version,
  title: { en: 'Energy Saving Ordinance 2009', de: 'Energieeinsparverordnung 2009' },
  validity: [{ country: 'DE', ...DAYS }],
  methods: [
    amended(din4108Method, [limitByAirChange, insideUpToTwoSmallDwellings]),
    amended(
      din18599Method,
      // Auslegung XI-28: the reference building has the method's own default pipes.
      [...changes2007, automationOfClassC, limitByAirChange, insideUpToTwoDwellings, networksByDefault],
      'DIN V 18599:2007-02',
    ),
    consumptionMethod,
  ],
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
    referenceWithExistingPlant,
    oilPlant(ENEV_2009, 'controlled'),
    referenceAirChange({ clause: 'Auslegung XII-3 zur EnEV 2009', evidence: 'text' }),
    // The reference building of an extension on the existing plant has that plant instead.
    electricHotWaterOption(
      ENEV_2009,
      (building) => building.project.data?.kind !== 'extension' || getsNewGenerator(building),
    ),
    ...limitsByReference(ENEV_2009, 10.9),
    airChangeTable('EnEV 2009 Anlage 4 Nr. 2'),
    ...pressureTest({ limit: 'EnEV 2009 Anlage 4 Nr. 2', credit: 'EnEV 2009 § 6 (1)', sparesExtensions: true }),
    ...works2009,
    ...minimum2009,
    ...summer2009,
    ...survey2009,
    ...oldPlant2009,
    ...consumption2009,
  ],
  regimes: [nonResidential2009],
});
