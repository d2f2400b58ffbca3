export { enev2002 } from './editions/2002/index.js';
export { enev2004 } from './editions/2004/index.js';
export { enev2007 } from './editions/2007/index.js';
export { enev2009 } from './editions/2009/index.js';
export { enev2014 } from './editions/2014/index.js';
export { enev2016 } from './editions/2016/index.js';

// What a vendor or an edition may replace
export { networkFactors } from './energy/purchases.js';
export { baseLimits, newBuildingLimits, type Limits } from './limits.js';

// The pack's ids, merged into the kernel's types
export type {} from './known.js';
