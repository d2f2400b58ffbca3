// For our own packs and tests: what is not public here may change in any release.
export * from './index.js';

export { pressureTest } from './airtightness.js';
export { germanValues } from './inputs.js';
export { simplifiedMethod } from './methods.js';
export { germanReferenceBuilding } from './reference/building.js';
export { glazedFractions, toReferenceSurface } from './reference/envelope.js';
export { buildingSizes, dwellingArea, ofDwelling } from './sizes.js';
export { specificFigures } from './specific.js';
export { referenceAirChange } from './reference/air-change.js';
export {
  boilerSystems,
  REFERENCE_EXHAUST,
  REFERENCE_PLANT,
  REFERENCE_RADIATORS,
  type Systems,
} from './reference/plant.js';
export { networksByDefault, standardNetworks, type Networks } from './reference/pipes.js';
export * from './survey/index.js';
export * from './old-plant/index.js';
export * from './consumption/index.js';
export * from './energy/index.js';
export * from './works/index.js';
export * from './renewable/index.js';
export { ofNewBuildings, everyNewBuilding, minimumInsulationCheck } from './physics/minimum.js';
export { newOrAbove50, summerCheck } from './physics/summer.js';
export * from './non-residential/reference/index.js';
export * from './non-residential/requirements/index.js';
export * from './non-residential/simplified/index.js';
export { nonResidential } from './non-residential/regime.js';
export { dividedByUse, wholeByMainUse } from './mixed-use.js';
export type { Supply } from './renewable/demand.js';
export type { Generator } from './works/occasion.js';
export { germanWorks } from './works/plugin.js';
export { germanRenewables } from './renewable/plugin.js';
export { germanStock } from './survey/plugin.js';
export { germanNonResidential } from './non-residential/plugin.js';
export { germanyBase } from './base.js';
export type { CoolingEnergy } from './energy/cooling.js';
