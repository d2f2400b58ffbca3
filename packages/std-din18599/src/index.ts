// The plugin, and the methods for an edition
export { din18599, residentialMethod } from './plugin.js';
export { potsdamClimate } from './climate/potsdam.js';
export { changes2007, changes2011, changes2025 } from './editions.js';
export { nonResidentialMethod } from './non-residential/method.js';

// Procedures to call alone or to replace
export { outcome, type Outcome } from './outcome.js';
export { peakPower, photovoltaicYield } from './photovoltaics.js';
export { groundFactor } from './zone/transmission.js';
export { zones, netFloorArea, type Zone } from './zone/zones.js';

// The stages of a building that is not lived in
export { airCharacteristic } from './non-residential/air-handling/characteristic.js';
export { outdoorStates, type OutdoorStates } from './non-residential/air-handling/outdoor-states.js';
export { airProcesses, type AirProcess } from './non-residential/air-handling/process.js';
export {
  usedZones,
  zoneLighting,
  zoneAir,
  zoneBalances,
  airTreatment,
  settledNeeds,
  coldSupply,
  heatSupply,
  type UsedZone,
  type ZoneLighting,
  type ZoneAir,
  type ZoneHeatBalance,
  type TreatedAir,
  type ZoneNeeds,
  type ColdSupply,
  type HeatSupply,
  type UseProfile,
  type Drawn,
} from './non-residential/chain.js';
export { assumedLighting, type AssumedLighting } from './non-residential/lighting/electricity.js';
export { conditionedArea } from './non-residential/totals.js';
export { profileNumber, type ProfileNumbering } from './non-residential/use/activities.js';
export { carParks, type CarParks } from './non-residential/use/rules.js';

// Calculations that need no building
export type { AirSetting } from './non-residential/air-handling/process.js';
export {
  airVariants,
  annualAirDemand,
  type AirVariant,
  type AirOperation,
} from './non-residential/air-handling/variants.js';

// Tables that a vendor or an edition may replace
export { boilerTypes, calorificRatios, type Fuel } from './generators/boiler-types.js';
export { hallHeaterTypes, type HallHeaterType } from './generators/hall-heaters.js';
export { heatPumpTypes } from './generators/heat-pump.js';
export { expenditureFactors, substationFactors } from './generators/others.js';
export { balancingDeviations, controlDeviations, surfaceDeviations } from './heating/emission.js';
export { airDrives, ductLosses, fanDefaults, steamEfforts } from './non-residential/air-handling/plant.js';
export { blindActivations, type ByPlane } from './non-residential/balance/blinds.js';
export { designIrradiances, designTemperatures } from './non-residential/balance/loads.js';
export { reducedHeating } from './non-residential/balance/temperatures.js';
export {
  chilledWaterFlows,
  chillerRatios,
  coldDrives,
  coldLosses,
  heatRejections,
  partLoadValues,
} from './non-residential/cooling/tables.js';
export { airHeatingDeviations, hallEmitters, heaterFans, type HallEmitter } from './non-residential/heat/emitters.js';
export {
  daylightControls,
  daylightFactors,
  exposures,
  rooflightUtilances,
  shadedSupply,
  skySupply,
  type ByClass,
  type Facing,
  type Exposure,
} from './non-residential/lighting/daylight-tables.js';
export { presenceControls } from './non-residential/lighting/electricity.js';
export {
  constantLightFactors,
  lampFactors,
  maintenanceFactors,
  powersPerLux,
  type LampRow,
} from './non-residential/lighting/power.js';
export { usualActivities } from './non-residential/use/activities.js';
export { useAutomation, type AutomationByClass } from './non-residential/use/automation.js';
export { hotWaterNeeds, type HotWaterNeed } from './non-residential/use/hot-water.js';
export { useProfiles, type TabulatedUse } from './non-residential/use/profiles.js';
export { actualIlluminances } from './non-residential/use/rules.js';
export { peakFactors, performanceFactors } from './photovoltaics.js';
export { pipeLosses } from './pipes.js';
export { fanPowers, tightnessCategories } from './zone/air.js';
export { heatCapacities } from './zone/conditions.js';
export { automationClasses, profiles, type Automation, type ProfileName, type Profile } from './zone/profile.js';
export { temperatureFactors } from './zone/transmission.js';
export { heatingPipeLengths, hotWaterPipeLengths, type BuildingGroup } from './non-residential/heat/groups.js';

// The pack's ids, merged into the kernel's types
export type {} from './known.js';
