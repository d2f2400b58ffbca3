export { din4108, monthlyBalanceMethod } from './plugin.js';

// What a vendor or an edition may replace
export { heatGains, heatLosses } from './part6/balance.js';
export { heatCapacities, heatCapacity } from './part6/heat-capacity.js';
export { shutdownSaving } from './part6/night-shutdown.js';

export { shadingFactor, shadingTables } from './part6/shading.js';
export { solarGains } from './part6/solar-gains.js';
export { fixedFactors, groundFactors } from './part6/temperature-factor-table.js';
export { undergroundGarage, weightedElements, type WeightedElement } from './part6/temperature-factors.js';
export { bridgeLoss, elementLosses } from './part6/transmission.js';
export { indoorTemperature, internalGains } from './part6/use.js';
export { airChange, airChanges, ventilationCoefficient } from './part6/ventilation.js';
export { tabulatedGroundFactor } from './part6/ground-factors.js';
export { referenceClimate } from './part6/reference-climate.js';
