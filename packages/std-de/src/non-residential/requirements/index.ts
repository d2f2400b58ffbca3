export { airHandlingDuties } from './air-handling.js';
export { calculatedCold, coldOfChillers } from './cold.js';
export { isPublic } from './inputs.js';
export { MEAN_U_LIMIT, meanURatings, meanURequirement, meanUTable, meanUValues } from './mean-u.js';
export {
  envelopeAsExisting,
  envelopeAsNew,
  judgeEnvelope,
  leastMarginUnder,
  ofPart,
  orUnrated,
  withLimits,
  type EnvelopeRating,
} from './ratings.js';
export { hallsAmongZones, zoneOfElement } from './zones.js';
