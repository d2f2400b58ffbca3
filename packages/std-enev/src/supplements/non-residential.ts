import type { Plugin } from '@baubilanz/kernel';
import { dividedByUse, germany } from '@baubilanz/std-de/internal';
import { version } from '../../package.json';
import {
  nonResidential2007,
  nonResidential2009,
  nonResidential2014,
  nonResidential2016,
} from '../non-residential/index.js';
import { din18599Dwellings } from './din18599.js';
import { existingBuildings } from './existing-buildings.js';
import { buildingPhysics } from './physics.js';
import { renewableHeat } from './renewable-heat.js';
import { SUPPLEMENT_IDS } from './ids.js';

/** § 4 and § 22, from 2007: buildings that are not lived in, or only in part. Their rules build on the other subjects. */
export const nonResidential: Plugin = {
  id: SUPPLEMENT_IDS.nonResidential,
  version,
  brings: [din18599Dwellings, buildingPhysics, existingBuildings, renewableHeat, germany],
  supplements: [
    { edition: 'enev-2007', regimes: [nonResidential2007], provides: [dividedByUse('EnEV § 22')] },
    { edition: 'enev-2009', regimes: [nonResidential2009] },
    { edition: 'enev-2014', regimes: [nonResidential2014] },
    { edition: 'enev-2016', regimes: [nonResidential2016] },
  ],
};
