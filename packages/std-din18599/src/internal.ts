// What the other packs of this project build on. It may change in any release.
export { din18599, residentialMethod } from './plugin.js';
export { changes2007, changes2011, changes2025 } from './editions.js';

// What a law builds on
export { potsdamClimate } from './climate/potsdam.js';
export { balanceConditions } from './comparable.js';
export { peakPower, photovoltaicYield } from './photovoltaics.js';
export { netFloorArea, zones, type Zone } from './zone/zones.js';

// The procedures that read the plant or the airtightness, for a law that completes these inputs
export { outcomeIn } from './outcome.js';
export { airOf, leakage } from './zone/air.js';

// Every stage of the calculation, for `engine.evaluate`
export { outcome, type Outcome } from './outcome.js';

// What a vendor or an edition may replace
export { boilerTypes, calorificRatios, type Fuel } from './generators/boiler-types.js';
export { heatPumpTypes } from './generators/heat-pump.js';
export { expenditureFactors, substationFactors } from './generators/others.js';
export { balancingDeviations, controlDeviations, surfaceDeviations } from './heating/emission.js';
export { peakFactors, performanceFactors } from './photovoltaics.js';
export { pipeLosses } from './pipes.js';
export { fanPowers, tightnessCategories } from './zone/air.js';
export { heatCapacities } from './zone/conditions.js';
export { automationClasses, profiles, type Automation, type Profile, type ProfileName } from './zone/profile.js';
export { groundFactor, temperatureFactors } from './zone/transmission.js';

// Buildings that are not lived in
export * from './non-residential/index.js';
