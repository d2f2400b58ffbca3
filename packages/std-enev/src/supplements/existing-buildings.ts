import type { Plugin } from '@baubilanz/kernel';
import {
  consumption2007,
  consumption2009,
  consumption2014,
  consumptionMethod,
  germanStock,
  oldPlant2007,
  oldPlant2009,
  survey2007,
  survey2009,
} from '@baubilanz/std-de/internal';
import { existingBuildingConditions } from '@baubilanz/std-din4108/internal';
import { version } from '../../package.json';
import { buildingWorks } from './works.js';
import { SUPPLEMENT_IDS } from './ids.js';

/** Buildings that stand: survey, old plant and consumption. The first official rules, of 2007, also serve before. */
export const existingBuildings: Plugin = {
  id: SUPPLEMENT_IDS.existingBuildings,
  version,
  brings: [buildingWorks, germanStock],
  supplements: [
    { edition: 'enev-2002', provides: [...survey2007, ...oldPlant2007] },
    {
      edition: 'enev-2007',
      methods: [consumptionMethod],
      provides: [
        ...existingBuildingConditions('EnEV 2007 Anlage 3 Nr. 8.1', { listsEveryCase: true }),
        ...consumption2007,
      ],
    },
    {
      edition: 'enev-2009',
      methods: [consumptionMethod],
      provides: [
        ...existingBuildingConditions('EnEV 2009 Anlage 3 Nr. 8'),
        ...survey2009,
        ...oldPlant2009,
        ...consumption2009,
      ],
    },
    {
      edition: 'enev-2014',
      methods: [consumptionMethod],
      provides: [...existingBuildingConditions('EnEV 2014 Anlage 3 Nr. 8'), ...consumption2014],
    },
  ],
};
