export { AIRS, dewPoint, humidityRatio, saturationPressure, statedAirs, vapourPressure, type Airs } from './air.js';
export {
  hasVapourData,
  resistancesOf,
  vapourBuildup,
  vapourBuildupMethod,
  type Buildup,
  type VapourLayer,
  type BuildupMethod,
} from './buildup.js';
export { AIR_PERMEABILITY, layerAfter, SECONDS_AN_HOUR, vapourCurve, wetPlaces } from './diffusion.js';
export { gridOf, type Resistances } from './grid.js';
export { humidityClasses, occupancyHumidities } from './indoor-climate.js';
export { monthlyMoisture } from './monthly.js';
export { periodMoisture } from './periods.js';
export { profileFigures } from './profile.js';
export { surfaceWarnings } from './surface.js';
export type { MoistureFigures } from './tables.js';
export { sdsOf, type Sds } from './vapour-resistance.js';
