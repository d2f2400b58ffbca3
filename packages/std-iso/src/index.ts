// The plugin
export { iso } from './plugin.js';

// What a method provides, and a law reads
export {
  grossVolume,
  airVolume,
  referenceArea,
  tightnessCredited,
  transmissionCoefficient,
  heatingDemand,
  finalEnergy,
  primaryEnergy,
} from './conditions.js';
export { energyUse, type EnergyUse, type Delivery, type OtherUse } from './energy-use.js';

// What an edition builds on
export { defineClimate, type ClimateTable, type Climate } from './climate/climate.js';
export { commonBalance, type BalanceConditions } from './common-balance.js';
export { climate, primaryEnergyFactors } from './conditions.js';
export type { Define } from './definitions.js';
export { addedInsulation } from './survey/allowances.js';
export { completedSurvey } from './survey/complete.js';
export {
  surveyRules,
  type SurveyRules,
  type Insulation,
  type Component,
  type Sizes,
  type FlatRateWindows,
  type ConstructionType,
} from './survey/rules.js';
export type { UsualPlant } from './survey/usual-plant.js';

// Procedures to call alone or to replace
export { apertures, type Aperture } from './envelope/apertures.js';
export { elements, envelopeArea, type Element } from './envelope/elements.js';
export { windowUMethod } from './iso10077/window.js';
export { groundUMethod, type GroundUMethod } from './iso13370/ground.js';
export { layeredUMethod } from './iso6946/layered-u.js';
export { vapourBuildupMethod, type BuildupMethod } from './moisture/buildup.js';

// Calculations that need no building
export { windowU, type WindowUMethod, type WindowU } from './iso10077/window.js';
export type { Layer } from './iso6946/layers.js';
export type { Placement } from './iso6946/placement.js';
export { layeredU } from './iso6946/u-value.js';
export { type LayeredUMethod, type LayeredU } from './iso6946/layered-u.js';
export { buildUp, type BuildUp } from './materials/build-up.js';
export { materialsWith, type Materials, type Property } from './materials/lookup.js';
export { propertyOf, type PropertyOf, type FlagOf } from './materials/properties.js';
export { searchMaterials, type FoundMaterial } from './materials/search.js';
export { targetThickness, type Target } from './materials/target.js';
export { dewPoint, saturationPressure, statedAirs, type Airs } from './moisture/air.js';
export { vapourBuildup, type Buildup, type VapourLayer } from './moisture/buildup.js';
export { monthlyMoisture } from './moisture/monthly.js';
export { periodMoisture } from './moisture/periods.js';
export { profileFigures } from './moisture/profile.js';
export type { MoistureFigures } from './moisture/tables.js';
export type { ThermalRoom, Weather, Schedule, RoomFace, Operation } from './room-model/room.js';
export { periodicRoom, simulateRoom, type RoomRun } from './room-model/simulate.js';
export { shutterFigures } from './shutters/openings.js';
export { totalTransmittance, type Optics, type TotalTransmittance } from './shutters/solar.js';
export { shutteredWindow, type WindowData, type ShutterValues } from './shutters/window.js';
export { effectiveCapacity, type CapacityOptions } from './storage/effective.js';
export { heatStorage, type StorageOptions, type HeatStorage } from './storage/storage.js';
export { transientConduction } from './transient/alone.js';
export type { TransientConduction } from './transient/conduction.js';
export type { TransientComponent } from './transient/data.js';

// What a plugin for components builds on
export { component, type LoneComponent } from './component.js';

// Tables that a vendor or an edition may replace
export type { Curve } from './interpolate.js';
export {
  airGapLevels,
  airResistances,
  atticResistances,
  insideResistances,
  outsideResistances,
  type HeatFlow,
} from './iso6946/tables.js';
export type { Material } from './materials/catalogue/row.js';
export { materialCatalogue } from './materials/catalogue/table.js';
export { humidityClasses, occupancyHumidities } from './moisture/indoor-climate.js';
export { standInCapacities } from './room-model/describe.js';
export { shutterClasses } from './shutters/resistance.js';
export { coverFactors } from './shutters/saving.js';
export { CONCRETE as concreteInFire } from './transient/concrete.js';
export { fireCoefficients, fireCurves } from './transient/fire-curves.js';

// The pack's ids, merged into the kernel's types
export type {} from './known.js';
