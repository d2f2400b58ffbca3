import type { Registration } from '@baubilanz/std-iso';
import { coldSupplied } from './supply.js';
import { COOLING_TABLES } from './tables.js';

export const coolingRegistration: Registration = { provides: [coldSupplied, ...Object.values(COOLING_TABLES)] };
