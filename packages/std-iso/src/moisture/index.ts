export { AIRS, humidityRatio, vapourPressure } from './air.js';
export { hasVapourData, resistancesOf } from './buildup.js';
export { AIR_PERMEABILITY, layerAfter, SECONDS_AN_HOUR, vapourCurve } from './diffusion.js';
export { gridOf, type Resistances } from './grid.js';
export { surfaceWarnings } from './surface.js';
export { sdsOf, type Sds } from './vapour-resistance.js';
