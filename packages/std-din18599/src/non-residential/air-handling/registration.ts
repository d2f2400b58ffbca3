import type { Registration } from '@baubilanz/std-iso';
import { airOutlets } from './flows.js';
import { supplyAir } from './supply-air.js';
import { treatedAir } from './treatment.js';

export const airHandlingRegistration: Registration = { provides: [airOutlets, supplyAir, treatedAir] };
