export { unscaledPrimaryLimit } from './limit.js';
