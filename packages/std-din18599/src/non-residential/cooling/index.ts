export { dwellingCooling, dwellingCoolingMethod, type DwellingCooling } from './dwellings.js';
export { chilledWaterFlows, chillerRatios, coldDrives, coldLosses, heatRejections, partLoadValues } from './tables.js';
