export { chilledWaterFlows, chillerRatios, coldDrives, coldLosses, heatRejections, partLoadValues } from './tables.js';
