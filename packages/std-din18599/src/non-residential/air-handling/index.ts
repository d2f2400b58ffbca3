export { airCharacteristic, type Characteristic } from './characteristic.js';
export { outdoorStates, type OutdoorStates } from './outdoor-states.js';
export { airDrives, ductLosses, fanDefaults, steamEfforts } from './plant.js';
export { airProcesses, type AirProcess, type AirSetting } from './process.js';
export { airVariants, annualAirDemand, type AirOperation, type AirVariant } from './variants.js';
