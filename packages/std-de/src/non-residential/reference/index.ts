export { envelopesOf } from './bridges.js';
export { COMMON_ROWS } from './design.js';
export { REFERENCE_ENVELOPE, tabulatedEnvelope } from './envelope.js';
export { countedPrimaryEnergy, scaledLimit } from './limit.js';
export { onlyByZones, zonedReference, zonedRules } from './rules.js';
export { usesOf } from './uses.js';
export { shapeOfZones } from './registration.js';
export { lightingFor } from './plant.js';
export { zonedReferenceBuilding } from './building.js';
