export { oib2015 } from './editions/2015/index.js';
export { oib2019 } from './editions/2019/index.js';
export { oib2023 } from './editions/2023/index.js';
export { oib2025 } from './editions/2025/index.js';

// Every stage of the calculation, for `engine.evaluate`
export { referenceOutcome, siteOutcome, type Outcome } from './energy/indicators.js';

// What a vendor or an edition may replace
export { heatCapacities } from './balance/heating.js';
export { shadingFactors } from './building/gains.js';
export { lightingFactors } from './building/lighting.js';
export { profiles, type Profile, type ProfileName } from './building/profiles.js';
export { temperatureFactors } from './building/temperature-factors.js';
export { energyLimits, fGeeLimits, hwbLines, kbStarLimits } from './checks/energy-limits.js';
export { nationalPlanLimits } from './checks/renewable.js';
export { uLimits } from './checks/u-value-table.js';
export { siteModelFrom, type SiteModelTable } from './climate/site-model.js';
export { condensers, coolingCircuits, partLoadFactors } from './conditioning/cooling.js';
export { humidifierFactors, supplyHumidities } from './conditioning/humidification.js';
export { coolingFactors, referenceCoolingDemands } from './conditioning/reference.js';
export { emissionFactors, primaryFactors } from './energy/conversion.js';
export { boilerTypes, referenceBoilers } from './plant/boiler.js';
export { extraLifts, qualityGrades } from './plant/heat-pump.js';
export { fittingFactors, pipeLosses } from './plant/pipes.js';
export { controlLosses } from './plant/space-heating.js';

// The pack's ids, merged into the kernel's types
export type {} from './known.js';
