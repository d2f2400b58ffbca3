export { blindFactor } from './blind-factor.js';
export { judgeRoom, summerRequirement } from './findings.js';
export { summerProtection, type LoneRoom, type SummerProtection } from './lone-room.js';
export { olderSolarInputMethod, solarInputMethod } from './methods.js';
export { roomProofs, type BayProof, type RoomProof } from './proof.js';
export { SOLAR_CONTROL } from './shares.js';
export { simulatedRooms, type SimulatedRooms } from './simulated.js';

// What a vendor may replace
export { olderInputs, olderReductionFactors } from './older-method.js';
export { baseInputs, furtherInputs, reductionFactors } from './tables.js';
