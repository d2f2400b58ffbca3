export { germany } from './plugin.js';

// What German editions are built from
export { airtightnessRule } from './airtightness.js';
export { germanValues } from './inputs.js';
export { din4108Method } from './methods.js';
export {
  germanReferenceBuilding,
  referenceDesign,
  referencePlant,
  type ReferenceDesign,
} from './reference/building.js';
export type { ReferenceEnvelope } from './reference/envelope.js';
export { dwellingSizes, type SizeClauses } from './sizes.js';
export { specificFigures, specificPrimaryEnergy, specificTransmissionLoss } from './specific.js';
