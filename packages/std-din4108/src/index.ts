// The plugin, and the methods for an edition
export { din4108 } from './plugin.js';
export { monthlyBalanceMethod } from './base.js';
export type { PeriodClauses } from './heating-period/admission.js';
export { heatingPeriodMethod } from './heating-period/method.js';
export { classesForOldHouses } from './heating-period/season.js';
export { summerSimulation } from './part2/simulation/index.js';
export { moistureProtection, condensationCheck, type MoistureDuty } from './part3/building.js';
export { bridgeLossUnder, type BridgeRule } from './part6/bridges.js';
export { type ExistingConditions } from './part6/existing-building.js';
export { existingBuildingConditions } from './part6/prescribed-conditions.js';
export { referenceClimate } from './part6/reference-climate.js';

// Procedures to call alone or to replace
export { windowShare } from './heating-period/window-share.js';
export { roomSimulations, type SimulatedBay, type SimulatedRoom } from './part2/simulation/simulation.js';
export { roomProofs, type RoomProof, type BayProof } from './part2/summer/proof.js';
export { periodMethod } from './part3/period-method.js';
export { heatGains, heatLosses } from './part6/balance.js';
export { bridgeLoss } from './part6/bridges.js';
export { existingConditions } from './part6/existing-building.js';
export { heatCapacity } from './part6/heat-capacity.js';
export { shutdownSaving, shutdownHours } from './part6/night-shutdown.js';
export { shadingFactor } from './part6/shading.js';
export { solarGains } from './part6/solar-gains.js';
export { sunspaceGains } from './part6/sunspace.js';
export { surfaceHeatingLosses } from './part6/surface-heating.js';
export { weightedElements, type WeightedElement } from './part6/temperature-factors.js';
export { elementLosses } from './part6/transmission.js';
export { indoorTemperature, internalGains, specificGains } from './part6/use.js';
export { airChange, ventilationCoefficient } from './part6/ventilation.js';

// Calculations that need no building
export { minimumInsulation, type LoneSurface, type MinimumInsulation } from './part2/minimum/component.js';
export { summerProtection, type LoneRoom, type SummerProtection } from './part2/summer/lone-room.js';
export { periodBalance, type PeriodMethod, type PeriodBalance } from './part3/period-method.js';

// Tables that a vendor or an edition may replace
export {
  furtherResistances,
  invertedRoofSurcharges,
  minimumResistances,
  temperaturesBeyond,
  windowPartLimits,
} from './part2/minimum/tables.js';
export { baseTemperatures, degreeHourLimits } from './part2/simulation/tables.js';
export { olderInputs, olderReductionFactors } from './part2/summer/older-method.js';
export { baseInputs, furtherInputs, reductionFactors, type DeviceKind, type ByGlass } from './part2/summer/tables.js';
export { dryingPressures } from './part3/climate.js';
export { condensateLimits, woodMoistureLimits } from './part3/limits.js';
export { heatCapacities } from './part6/heat-capacity.js';
export { shadingTables } from './part6/shading.js';
export { fixedFactors, groundFactors } from './part6/temperature-factor-table.js';
export { airChanges } from './part6/ventilation.js';

// The pack's ids, merged into the kernel's types
export type {} from './known.js';
