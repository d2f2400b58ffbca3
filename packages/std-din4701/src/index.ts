// The plugin, and the methods for an edition
export { din4701 } from './plugin.js';
export { plantUseMethod } from './energy-use.js';

// Procedures to call alone or to replace
export type { Stage } from './common.js';
export { heatingService, type HeatingService } from './heating/service.js';
export { hotWaterNeed, hotWaterService, type HotWaterService } from './hot-water/service.js';
export { auxiliaryEnergy } from './plant.js';
export {
  substitutes,
  type Substitutes,
  type SolarFigures,
  type Duty,
  type GeneratorFigures,
  type VentilationFigures,
} from './substitutes.js';
export { ventilationService, type VentilationService } from './ventilation/service.js';

// The sample plants of the standard
export { samplePlants, type SamplePlant } from './samples.js';

// Tables that a vendor or an edition may replace
export { standardPrimaryEnergyFactors } from './carriers.js';
export { ambientTemperatures } from './common.js';
export { woodBoilerTypes } from './generators/biomass.js';
export { boilerTypes } from './generators/boiler-types.js';
export { collectorTypes } from './generators/collectors.js';
export { coverages } from './generators/coverage.js';
export { heatPumpFactors, sourcePumps } from './generators/heat-pump.js';
export { expenditureFactors } from './generators/others.js';
export { circuitTypes } from './heating/circuit.js';
export { emissionLosses } from './heating/emission.js';
export { printedPipeLosses } from './heating/printed-pipes.js';
export { localPipeLengths } from './hot-water/pipes.js';
export { balancedFans, exhaustFans } from './ventilation/fans.js';
export { ductDifferences } from './ventilation/recovery.js';

// The pack's ids, merged into the kernel's types
export type {} from './known.js';
