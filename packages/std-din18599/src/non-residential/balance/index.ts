export { blindActivations, type ByPlane } from './blinds.js';
export { designIrradiances, designTemperatures } from './loads.js';
export { reducedHeating } from './temperatures.js';
export { envelopeLosses } from './balances.js';
