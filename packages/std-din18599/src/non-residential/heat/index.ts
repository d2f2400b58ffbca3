export { type PipeLengths } from './groups.js';
