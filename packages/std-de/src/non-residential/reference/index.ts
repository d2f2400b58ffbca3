export { envelopesOf } from './bridges.js';
export { COMMON_ROWS, zonedDesign, type ZonedDesign } from './design.js';
export { REFERENCE_ENVELOPE, tabulatedEnvelope, zonedEnvelope, type ZonedEnvelope } from './envelope.js';
export { countedPrimaryEnergy, primaryLimit, scaledLimit, uncountedCooling, unscaledPrimaryLimit } from './limit.js';
export { netArea, onlyByZones, zonedReference, zonedRules } from './rules.js';
export { usesOf } from './uses.js';
export { shapeOfZones } from './registration.js';
export { lightingFor } from './plant.js';
export { zonedReferenceBuilding } from './building.js';
