import { cite, type EditionPlugin } from '@baubilanz/kernel';
import {
  amended,
  din4108Method,
  limitByAirChange,
  airChangeTable,
  buildingSizes,
  dwellingArea,
  pressureTest,
  specificFigures,
} from '@baubilanz/std-de/internal';
import { hotWaterNeed, hotWaterService, standardPrimaryEnergyFactors } from '@baubilanz/std-din4701/internal';
import { version } from '../../../package.json';
import { newBuildingCheck } from '../../checks/new-building.js';
import { openRequirements } from '../../checks/not-assessed.js';
import { inForce } from '../../eewaermeg/edition-days.js';
import { coolingSurcharges } from '../../energy/cooling.js';
import { energyRules } from '../../energy/rules.js';
import { ENEV_2007 } from '../../law.js';
import { limitsByShape } from '../../limits/by-shape.js';
import { storageHeaterRelief } from '../../limits/storage-heaters.js';
import { enev2004 } from '../2004/index.js';
import { coolingAllowance, onlyUnratedIsExempt, perAreaOnly } from './limits.js';
import { omitted2007 } from '../../supplements/omitted.js';

const DAYS = { from: '2007-10-01', until: '2009-09-30' };

export const enev2007: EditionPlugin = enev2004.amend({
  id: 'enev-2007',
  version,
  requires: { 'std-enev': version },
  title: { en: 'Energy Saving Ordinance 2007', de: 'Energieeinsparverordnung 2007' },
  validity: [{ country: 'DE', ...DAYS }],
  methods: [amended(din4108Method, [limitByAirChange])],
  provides: [
    inForce(DAYS),
    ...buildingSizes(
      {
        grossVolume: 'EnEV 2007 Anlage 1 Nr. 1.4.2',
        usableArea: 'EnEV 2007 Anlage 1 Nr. 1.4.4',
        otherHeights: 'EnEV 2007 Anlage 3 Nr. 9',
        airVolume: 'EnEV 2007 Anlage 1 Nr. 2.4',
      },
      ({ project }) => project.data?.kind === 'existing',
    ),
    // Other buildings now follow DIN V 18599, so the standard's own hot water holds again.
    dwellingArea,
    hotWaterNeed,
    hotWaterService,
    ...specificFigures({ energy: 'EnEV 2007 § 3 (1)', transmission: 'EnEV 2007 Anlage 1 Nr. 2.3' }),
    standardPrimaryEnergyFactors.amend({
      electricity: cite(2.7, 'text', 'DIN V 4701-10/A1, as quoted in the official reasons for the EnEV 2007'),
    }),
    ...energyRules(ENEV_2007),
    ...coolingSurcharges('EnEV 2007 Anlage 1 Nr. 2.11'),
    ...limitsByShape(ENEV_2007, 68.74),
    coolingAllowance,
    ...onlyUnratedIsExempt,
    storageHeaterRelief(ENEV_2007, ({ project }) => project.data?.kind === 'new' || project.data?.kind === 'extension'),
    perAreaOnly,
    newBuildingCheck({ energy: 'EnEV 2007 § 3 (1)', envelope: 'EnEV 2007 § 3 (1)' }),
    airChangeTable('EnEV 2007 Anlage 4 Nr. 2'),
    ...pressureTest({ limit: 'EnEV 2007 Anlage 4 Nr. 2', credit: 'EnEV 2007 § 6 (1)', sparesExtensions: true }),
    openRequirements(ENEV_2007, { id: 'alternativeSupply', clause: 'EnEV 2007 § 5', above: { new: 1000 } }),
  ],
  omits: omitted2007,
});

export type {} from '../../known.js';
