export * from './chain.js';
export { nonResidentialMethod } from './method.js';
export { conditionedArea } from './totals.js';
export * from './air-handling/index.js';
export * from './balance/index.js';
export * from './cooling/index.js';
export * from './heat/index.js';
export * from './lighting/index.js';
export * from './use/index.js';
