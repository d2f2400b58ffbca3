import type { Plugin } from '@baubilanz/kernel';
import { detailedEnvelope } from './detailed-envelope.js';
import { heatingPeriod } from './heating-period.js';
import { din18599Dwellings } from './din18599.js';
import { buildingWorks } from './works.js';
import { buildingPhysics } from './physics.js';
import { existingBuildings } from './existing-buildings.js';
import { renewableHeat } from './renewable-heat.js';
import { nonResidential } from './non-residential.js';

export {
  detailedEnvelope,
  heatingPeriod,
  din18599Dwellings,
  buildingWorks,
  buildingPhysics,
  existingBuildings,
  renewableHeat,
  nonResidential,
};

/** With these an edition of the EnEV is whole. */
export const enevSupplements: readonly Plugin[] = [
  detailedEnvelope,
  heatingPeriod,
  din18599Dwellings,
  buildingWorks,
  buildingPhysics,
  existingBuildings,
  renewableHeat,
  nonResidential,
];
