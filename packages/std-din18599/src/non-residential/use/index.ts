export { profileNumber, usualActivities, type ProfileNumbering } from './activities.js';
export { useAutomation, type AutomationByClass } from './automation.js';
export { hotWaterNeeds, type HotWaterNeed } from './hot-water.js';
export { useProfiles, type TabulatedUse } from './profiles.js';
export { actualIlluminances, carParks, type CarParks } from './rules.js';
export { zoneSize, type ZoneSize } from './sizes.js';
