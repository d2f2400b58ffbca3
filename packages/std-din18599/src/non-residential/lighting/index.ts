export {
  daylightControls,
  daylightFactors,
  exposures,
  rooflightUtilances,
  shadedSupply,
  skySupply,
  type ByClass,
  type Exposure,
  type Facing,
} from './daylight-tables.js';
export { assumedLighting, presenceControls, type AssumedLighting } from './electricity.js';
export { constantLightFactors, lampFactors, maintenanceFactors, powersPerLux, type LampRow } from './power.js';
