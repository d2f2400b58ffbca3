// What the other packs of this project build on. It may change in any release.
export { din4108, monthlyBalanceMethod } from './plugin.js';
export { heatingPeriodMethod } from './heating-period/method.js';
export type { PeriodClauses } from './heating-period/admission.js';
export { classesForOldHouses } from './heating-period/season.js';
export { windowShare } from './heating-period/window-share.js';
export { isDwelling } from './part6/use.js';
export { existingBuildingConditions, existingConditions, type ExistingConditions } from './part6/existing-building.js';

// What a vendor or an edition may replace
export { heatGains, heatLosses } from './part6/balance.js';
export { heatCapacities, heatCapacity } from './part6/heat-capacity.js';
export { shutdownHours, shutdownSaving } from './part6/night-shutdown.js';

export { shadingFactor, shadingTables } from './part6/shading.js';
export { solarGains } from './part6/solar-gains.js';
export { sunspaceGains } from './part6/sunspace.js';
export { surfaceHeatingLosses } from './part6/surface-heating.js';
export { fixedFactors, groundFactors } from './part6/temperature-factor-table.js';
export { undergroundGarage, weightedElements, type WeightedElement } from './part6/temperature-factors.js';
export { bridgeLoss, bridgeLossUnder, type BridgeRule } from './part6/bridges.js';
export { elementLosses } from './part6/transmission.js';
export { indoorTemperature, internalGains, specificGains } from './part6/use.js';
export { airChange, airChanges, ventilationCoefficient } from './part6/ventilation.js';
export { tabulatedGroundFactor } from './part6/ground-factors.js';
export { referenceClimate } from './part6/reference-climate.js';
export * from './part2/minimum/index.js';
export * from './part2/summer/index.js';
export * from './part2/simulation/index.js';
export * from './part3/index.js';
export type { ByGlass, DeviceKind } from './part2/summer/tables.js';
