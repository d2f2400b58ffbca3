export { blindFactor } from './blind-factor.js';
export { judgeRoom, summerRequirement } from './findings.js';
export { olderSolarInputMethod, solarInputMethod } from './methods.js';
export { SOLAR_CONTROL } from '../solar-control.js';
export { simulatedRooms } from './simulated.js';
