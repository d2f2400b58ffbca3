export type { Case, Expectation } from './case.js';
