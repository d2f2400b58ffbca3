// What the other packs of this project build on. It may change in any release.
export { germany } from './plugin.js';

// What German editions are built from
export { airtightnessLimit, pressureTest } from './airtightness.js';
export { germanValues } from './inputs.js';
export {
  amended,
  din18599CoolingMethod,
  din18599Method,
  din4108Method,
  din4108PotsdamMethod,
  simplifiedMethod,
} from './methods.js';
export {
  germanReferenceBuilding,
  referenceDesign,
  referencePlant,
  type ReferenceDesign,
} from './reference/building.js';
export { glazedFractions, toReferenceSurface, type ReferenceEnvelope } from './reference/envelope.js';
export { buildingSizes, dwellingArea, ofDwelling, usableArea, type SizeClauses } from './sizes.js';
export { specificFigures, specificPrimaryEnergy, specificTransmissionLoss } from './specific.js';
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

export * from './physics/minimum.js';
export * from './physics/summer.js';
export * from './non-residential/reference/index.js';
export * from './non-residential/requirements/index.js';
export * from './non-residential/simplified/index.js';
export { isNonResidential, nonResidential, zonedMethod } from './non-residential/regime.js';
export { dividedByUse, wholeByMainUse } from './mixed-use.js';
