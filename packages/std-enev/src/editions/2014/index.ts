import { fixed, type EditionPlugin } from '@baubilanz/kernel';
import {
  airChangeTable,
  amended,
  din4108PotsdamMethod,
  efficiencyClass,
  limitByAirChange,
  monthlyCredit,
  pressureTest,
  unratedCooling,
} from '@baubilanz/std-de/internal';
import { dwellingCooling } from '@baubilanz/std-din18599/internal';
import { referenceArea } from '@baubilanz/std-iso/internal';
import { version } from '../../../package.json';
import { inForce } from '../../eewaermeg/edition-days.js';
import { ENEV_2014 } from '../../law.js';
import { limitsByReference } from '../../limits/by-reference.js';
import { electricHotWaterOption, insideUpTo500, oilPlant } from '../../reference/plant.js';
import { enev2009 } from '../2009/index.js';
import { referenceRules } from '../2009/rules.js';
import { attachedSide } from './attachment.js';
import { displacementMix, electricityFactorDate, factorsByDate } from './factors.js';

const DAYS = { from: '2014-05-01', until: '2015-12-31' };

export const enev2014: EditionPlugin = enev2009.amend({
  id: 'enev-2014',
  version,
  requires: { 'std-enev': version },
  title: { en: 'Energy Saving Ordinance 2014', de: 'Energieeinsparverordnung 2014' },
  validity: [{ country: 'DE', ...DAYS }],
  methods: [amended(din4108PotsdamMethod, [limitByAirChange])],
  interpretations: [electricityFactorDate],
  standIns: [fixed(dwellingCooling, null)],
  provides: [
    inForce(DAYS),
    ...referenceRules(ENEV_2014),
    factorsByDate,
    displacementMix,
    monthlyCredit('EnEV 2014 § 5 (2)', 'standard power'),
    unratedCooling('EnEV 2014 Anlage 1 Nr. 2.1'),
    oilPlant(ENEV_2014),
    insideUpTo500,
    electricHotWaterOption(ENEV_2014, () => true),
    ...limitsByReference(ENEV_2014, 10),
    attachedSide,
    airChangeTable('EnEV 2014 Anlage 4 Satz 1'),
    ...pressureTest({ limit: 'EnEV 2014 Anlage 4', credit: 'EnEV 2014 § 6 (1)', sparesExtensions: true }),
    efficiencyClass('EnEV 2014 Anlage 10', 'below', referenceArea),
  ],
});

export type {} from '../../known.js';
