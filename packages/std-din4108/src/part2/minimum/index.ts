export { judgeEnvelope, resistanceFindings } from './building.js';
export { minimumRequirements } from './requirements.js';
export { minimumSetting } from './setting.js';
export { minimumTables, olderMinimumTables } from './tables.js';
export { uValuesToWaterproofing } from './waterproofing.js';
