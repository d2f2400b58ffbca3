export { apertureRatio, collectorsAmong } from './collectors.js';
export { Combination, flatDegree, isFull, type QuotaCredit } from './combination.js';
export { heatDemandUnder, recoveryUnits, yearlyHeat, type HeatDemand } from './demand.js';
export {
  bioShare,
  burnsFuel,
  condenses,
  FLUIDS,
  fossilShare,
  fuelOf,
  GASES,
  isElectricHeatPump,
  WOOD,
} from './fuels.js';
export { renewableInputs } from './inputs.js';
export { networkMix, networkSources, type NetworkRules } from './networks.js';
export { solarDegrees, type SolarDegrees } from './solar.js';
