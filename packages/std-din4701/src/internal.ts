// What the other packs of this project build on. It may change in any release.
export { din4701 } from './plugin.js';
export { plantUseMethod } from './energy-use.js';
export { declarationsOf, declaredExpenditureFactor } from './declared.js';
export { heaterOf } from './heating/strands.js';
export { auxiliaryEnergy } from './plant.js';
export { standardLengths, type PipeLengths } from './standard-lengths.js';
export { samplePlants, type SamplePlant } from './samples.js';

// What a vendor or an edition may replace
export { standardPrimaryEnergyFactors } from './carriers.js';
export { ambientTemperatures, type Stage } from './common.js';
export { woodBoilerTypes } from './generators/biomass.js';
export { boilerTypes } from './generators/boiler-types.js';
export { collectorTypes } from './generators/collectors.js';
export { coverages } from './generators/coverage.js';
export { heatPumpFactors, sourcePumps } from './generators/heat-pump.js';
export { expenditureFactors } from './generators/others.js';
export { isSmallSolarPlant } from './generators/solar.js';
export { circuitTypes } from './heating/circuit.js';
export { emissionLosses } from './heating/emission.js';
export { printedPipeLosses } from './heating/printed-pipes.js';
export { heatingService, type HeatingService } from './heating/service.js';
export { localPipeLengths } from './hot-water/pipes.js';
export { hotWaterNeed, hotWaterService, type HotWaterService } from './hot-water/service.js';
export { balancedFans, exhaustFans } from './ventilation/fans.js';
export { ductDifferences } from './ventilation/recovery.js';
export { ventilationService, type VentilationService } from './ventilation/service.js';
export {
  substitutes,
  type Duty,
  type GeneratorFigures,
  type SolarFigures,
  type Substitutes,
  type VentilationFigures,
} from './substitutes.js';
export { HOT_BOILER_INSIDE } from './generators/boiler-heating.js';
