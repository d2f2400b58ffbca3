export { efficiencyClass, efficiencyClassOf } from './classes.js';
export { coolingEnergy } from './cooling.js';
export { unratedCooling } from './dwelling-cooling.js';
export { CREDITED_FINAL, CREDITED_PRIMARY, monthByMonth, monthlyCredit, type PeakPowerRule } from './credit.js';
export { FINAL, PRIMARY, PRIMARY_FACTOR, weighted } from './definitions.js';
export { declaredPrimaryEnergy } from './expenditure.js';
export { BIOFUEL_OF, blendedFactor, displacementFactor, factorNotCounted } from './factors.js';
export { energyInputs } from './inputs.js';
export { notAssessed, type OpenRequirement } from './not-assessed.js';
export {
  onlyOfNewBuildings,
  PRIMARY_LIMIT,
  primaryEnergyRequirement,
  rowOfType,
  TRANSMISSION_LIMIT,
  transmissionByType,
  transmissionRequirement,
} from './requirements.js';
export { purchases, supplyRules } from './supply.js';
export { energyTotals } from './totals.js';
export { airChangeTable, limitByAirChange, limitByPermeability } from './leakage-limits.js';
