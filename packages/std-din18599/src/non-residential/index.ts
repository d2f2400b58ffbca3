export * from './chain.js';
export * from './air-handling/index.js';
export * from './balance/index.js';
export * from './cooling/index.js';
export * from './heat/index.js';
