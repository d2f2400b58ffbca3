// What the other packs of this project build on. It may change in any release.
export { iso } from './plugin.js';
export * from './conditions.js';

export { elements, envelopeArea, losesHeat, type Element } from './envelope/elements.js';
export {
  apertures,
  facesSky,
  isGlazed,
  unshadedSun,
  USUAL_GLAZED_FRACTION,
  type Aperture,
} from './envelope/apertures.js';
export { linearBridges } from './envelope/linear-bridges.js';
export {
  nationalFields,
  nationalIdsExist,
  readNationalValues,
  type NationalInputs,
  type NationalValues,
} from './envelope/national-values.js';

export { layeredU, layeredUMethod, type LayeredU, type LayeredUMethod } from './iso6946/u-value.js';
export { heatFlowOf, type Placement } from './iso6946/placement.js';
export {
  airGapLevels,
  airResistances,
  atticResistances,
  insideResistances,
  outsideResistances,
  type HeatFlow,
} from './iso6946/tables.js';
export { windowU, windowUMethod, type WindowU, type WindowUMethod } from './iso10077/window.js';
export { floorDimensions, floorKindOf, type FloorDimensions } from './iso13370/floors.js';
export { groundUMethod, usualWallThickness, type GroundUMethod } from './iso13370/ground.js';

export { commonBalance, valuesOf, yearOf, type BalanceConditions } from './common-balance.js';
export { tiltedEstimate, type MeasuredPlanes } from './climate/tilted.js';
export { defineClimate, DIRECTIONS, MIRROR, type Climate, type ClimateTable } from './climate/climate.js';
export { irradianceAt, irradianceOn, tiltOf } from './climate/irradiance.js';
export { citing, type Define } from './definitions.js';
export { snapped } from './numbers.js';
export { KELVIN } from './transient/potential.js';
export { interpolate, type Curve } from './interpolate.js';
export { annual, byMonth, DAYS, DAYS_A_YEAR, energyOf, inMonth, monthlyTotal, noMonths } from './months.js';
export { gainUtilisation } from './utilisation.js';
export { energyUse, type Delivery, type EnergyUse, type OtherUse } from './energy-use.js';
export { solarYield } from './solar-yield.js';
export { unlessLossless } from './envelope/no-loss.js';
export { periodicCoefficient } from './envelope/ground-swing.js';
export { setAsideDefects, setAsideEnvelopeDetails } from './envelope/set-aside.js';
export { surfaceHeatingOf } from './envelope/surface-heating.js';
export * from './survey/index.js';
export { hasElectricRoomHeaters, hasHallEmitter, isHallHeater, isSolar } from './networks.js';
export * from './materials/index.js';
export * from './moisture/index.js';
export * from './storage/index.js';
export * from './shutters/index.js';
export * from './transient/index.js';
export * from './room-model/index.js';
export { component, type LoneComponent } from './component.js';
export { isMembrane, type Layer } from './iso6946/layers.js';
export { strayKeys } from './stray-keys.js';
export { registered, type Registration } from './registration.js';
export { documentOfPart, roughAreaOf } from './parts.js';
export { setAsideZoneServices, type ZoneService } from './zone-services.js';
