export { run, type Installation } from './run.js';
export type { Terminal } from './terminal.js';
