export { geg2020 } from './editions/geg-2020/index.js';
export { geg2023 } from './editions/geg-2023/index.js';
export { geg2024 } from './editions/geg-2024/index.js';
export { gmodg2026 } from './editions/gmodg-2026/index.js';
export { gmodg2027 } from './editions/gmodg-2027/index.js';
export { gmodg2028 } from './editions/gmodg-2028/index.js';
export { gmodg2030 } from './editions/gmodg-2030/index.js';

// What a vendor or an edition may replace
export { componentLimits } from './checks/components.js';
export { referenceShares } from './checks/limits.js';
export { cogenerationFactors } from './energy/cogeneration.js';
export { electricityCredit } from './energy/credit.js';
export { biofuelFactors } from './energy/tables.js';

// The pack's ids, merged into the kernel's types
export type {} from './known.js';
