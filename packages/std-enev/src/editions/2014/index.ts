import type { EditionPlugin } from '@baubilanz/kernel';
import {
  airChangeTable,
  amended,
  consumption2014,
  consumptionMethod,
  din18599Method,
  din4108PotsdamMethod,
  efficiencyClass,
  limitByAirChange,
  limitByPermeability,
  monthlyCredit,
  pressureTest,
  unratedCooling,
} from '@baubilanz/std-de/internal';
import { changes2011, dwellingCoolingMethod } from '@baubilanz/std-din18599/internal';
import { referenceArea } from '@baubilanz/std-iso/internal';
import { version } from '../../../package.json';
import { inForce } from '../../eewaermeg/index.js';
import { ENEV_2014 } from '../../law.js';
import { limitsByReference } from '../../limits/by-reference.js';
import { nonResidential2014 } from '../../non-residential/index.js';
import { electricHotWaterOption, insideUpTo500, oilPlant } from '../../reference/plant.js';
import { works2014 } from '../../works/index.js';
import { enev2009 } from '../2009/index.js';
import { automationOfClassC, referenceRules } from '../2009/rules.js';
import { attachedSide } from './attachment.js';
import { displacementMix, factorsByDate } from './factors.js';
import { minimum2014 } from '../../physics/minimum.js';
import { summer2014 } from '../../physics/summer.js';

const DAYS = { from: '2014-05-01', until: '2015-12-31' };

export const enev2014: EditionPlugin = enev2009.amend({
  id: 'enev-2014',
  version,
  title: { en: 'Energy Saving Ordinance 2014', de: 'Energieeinsparverordnung 2014' },
  validity: [{ country: 'DE', ...DAYS }],
  methods: [
    amended(din4108PotsdamMethod, [limitByAirChange]),
    amended(
      din18599Method,
      [
        ...changes2011,
        ...dwellingCoolingMethod,
        automationOfClassC,
        ...limitByPermeability('EnEV 2014 Anlage 4 Satz 2'),
      ],
      'DIN V 18599:2011-12',
    ),
    consumptionMethod,
  ],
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
    ...works2014,
    ...minimum2014,
    ...summer2014,
    ...consumption2014,
  ],
  regimes: [nonResidential2014],
});
