// For our own packs and tests: what is not public here may change in any release.
export * from './index.js';

export { balanceConditions } from './comparable.js';
export { outcomeIn } from './outcome.js';
export { airOf, leakage } from './zone/air.js';
export * from './non-residential/index.js';
export { din18599Base } from './base.js';
