// For our own packages and tests: what is listed here may change in any release.
export { hint } from './diagnostics/suggest.js';
export { conflicting } from './document/integrity-messages.js';
export { AREA_TOLERANCE } from './document/opening-area.js';
export { parsePath } from './document/path.js';
export { EVIDENCE } from './quantity/evidence.js';
export { withBrought } from './inspect/brought.js';
