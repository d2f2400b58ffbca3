export { envelopeLosses } from './balances.js';
