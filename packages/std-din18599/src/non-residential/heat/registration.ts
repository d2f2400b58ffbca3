import type { Registration } from '@baubilanz/std-iso/internal';
import { heatNetworks, needsWithPlant, NETWORK_TABLES } from './settle.js';
import { suppliedHeat } from './supply.js';

export const heatRegistration: Registration = {
  provides: [...Object.values(NETWORK_TABLES), heatNetworks, needsWithPlant, suppliedHeat],
};
