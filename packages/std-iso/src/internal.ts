// For our own packs and tests: what is not public here may change in any release.
export * from './index.js';

export { nationalValues } from './conditions.js';
export { losesHeat } from './envelope/elements.js';
export { facesSky, isGlazed, unshadedSun, USUAL_GLAZED_FRACTION } from './envelope/apertures.js';
export { linearBridges } from './envelope/linear-bridges.js';
export {
  nationalFields,
  nationalIdsExist,
  readNationalValues,
  type NationalInputs,
} from './envelope/national-values.js';
export { heatFlowOf } from './iso6946/placement.js';
export { floorDimensions, floorKindOf } from './iso13370/floors.js';
export { usualWallThickness } from './iso13370/ground.js';
export { valuesOf, yearOf } from './common-balance.js';
export { tiltedEstimate } from './climate/tilted.js';
export { DIRECTIONS, MIRROR } from './climate/climate.js';
export { irradianceAt, irradianceOn, tiltOf } from './climate/irradiance.js';
export { citing } from './definitions.js';
export { snapped } from './numbers.js';
export { KELVIN } from './transient/potential.js';
export { interpolate } from './interpolate.js';
export { annual, byMonth, energyOf, DAYS, DAYS_A_YEAR, inMonth, monthlyTotal, noMonths } from './months.js';
export { gainUtilisation } from './utilisation.js';
export { solarYield } from './solar-yield.js';
export { unlessLossless } from './envelope/no-loss.js';
export { periodicCoefficient } from './envelope/ground-swing.js';
export { setAsideDefects, setAsideEnvelopeDetails } from './envelope/set-aside.js';
export { surfaceHeatingOf } from './envelope/surface-heating.js';
export * from './survey/index.js';
export { hasElectricRoomHeaters, hasHallEmitter, isHallHeater, isSolar } from './networks.js';
export * from './materials/index.js';
export * from './moisture/index.js';
export * from './shutters/index.js';
export * from './room-model/index.js';
export { isMembrane } from './iso6946/layers.js';
export { strayKeys } from './stray-keys.js';
export { registered, type Registration } from './registration.js';
export { documentOfPart, roughAreaOf } from './parts.js';
export { setAsideZoneServices } from './zone-services.js';
export { wetPlaces } from './moisture/diffusion.js';
export { isoBase } from './base.js';
export { LAYER_KEYS as TRANSIENT_LAYER_KEYS } from './transient/data.js';
export type { NationalValues } from './envelope/national-values.js';
export type { FloorDimensions } from './iso13370/floors.js';
export { isoGround } from './iso13370/plugin.js';
export { groundU } from './iso13370/tokens.js';
export { elementFigures } from './envelope/element-figures.js';
