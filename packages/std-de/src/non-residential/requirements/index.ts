export { airHandlingClasses, airHandlingDuties } from './air-handling.js';
export { calculatedCold, coldOfChillers } from './cold.js';
export { isPublic } from './inputs.js';
export {
  MEAN_U_LIMIT,
  meanULimits,
  meanURatings,
  meanURequirement,
  meanUTable,
  meanUValues,
  type MeanURow,
} from './mean-u.js';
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
export { halls, hallsAmongZones, zoneOfElement, type Halls } from './zones.js';
