export { layerMass } from './mass.js';
export { flagOf, materialFlags, materialProperties } from './properties.js';
