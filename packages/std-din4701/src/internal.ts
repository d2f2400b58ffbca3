// For our own packs and tests: what is not public here may change in any release.
export * from './index.js';

export { declarationsOf, declaredExpenditureFactor } from './declared.js';
export { heaterOf } from './heating/strands.js';
export { standardLengths, type PipeLengths } from './standard-lengths.js';
export { isSmallSolarPlant } from './generators/solar.js';
export { HOT_BOILER_INSIDE } from './generators/boiler-heating.js';
