// For our own packs and tests: what is not public here may change in any release.
export * from './index.js';

export { isDwelling } from './part6/use.js';
export { undergroundGarage } from './part6/temperature-factors.js';
export { tabulatedGroundFactor } from './part6/ground-factors.js';
export * from './part2/minimum/index.js';
export * from './part2/summer/index.js';
export * from './part2/simulation/index.js';
export { din4108Base } from './base.js';
export { gainsOfSunspaces, reliefByGround } from './part6/detail-tokens.js';
export { din4108Details } from './part6/details.js';
