export { layerMass } from './mass.js';
export { flagOf, materialFlags } from './properties.js';
export { materialProperties } from './stated.js';
