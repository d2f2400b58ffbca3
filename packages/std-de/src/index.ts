// The plugin, and the methods for an edition
export { germany } from './plugin.js';
export { consumptionMethod } from './consumption/index.js';
export { din4108PotsdamMethod, din18599Method, din18599CoolingMethod } from './methods.js';
export { amended, din4108Method } from './monthly-method.js';
export { zonedMethod } from './non-residential/regime.js';

// The reference building
export { zonedDesign, type ZonedDesign } from './non-residential/reference/design.js';
export { zonedEnvelope, type ZonedEnvelope } from './non-residential/reference/envelope.js';
export { referenceDesign, referencePlant, type ReferenceDesign } from './reference/building.js';
export type { ReferenceEnvelope } from './reference/envelope.js';

// Limits
export { airtightnessLimit } from './airtightness.js';
export { primaryLimit, unscaledPrimaryLimit } from './non-residential/reference/limit.js';
export { meanULimits, type MeanURow } from './non-residential/requirements/mean-u.js';
export { minimumDuty, type MinimumDuty } from './physics/minimum.js';
export { summerDuty, type SummerDuty } from './physics/summer.js';

// Factors and credits
export { electricityCredit, type ElectricityCredit } from './energy/credit.js';
export {
  fuelFactors,
  emissionFactors,
  networkPrimaryFactor,
  networkEmissionFactor,
  type Fuel,
  type Factors,
  type Emitter,
} from './energy/factor-tokens.js';
export { uncountedCooling } from './non-residential/reference/limit.js';

// Figures that a rule may judge
export { supply, type Purchase } from './energy/supply.js';
export { netArea } from './non-residential/reference/rules.js';
export { halls, type Halls } from './non-residential/requirements/zones.js';
export { usableArea } from './sizes.js';
export { specificPrimaryEnergy, specificTransmissionLoss } from './specific.js';
export { meets1977Level } from './works/level-1977.js';

// Tables that a vendor or an edition may replace
export { partialBenchmarks } from './consumption/benchmarks/composed.js';
export { calorificValues } from './consumption/energy.js';
export { airHandlingClasses } from './non-residential/requirements/air-handling.js';

// The pack's ids, merged into the kernel's types
export type {} from './known.js';
