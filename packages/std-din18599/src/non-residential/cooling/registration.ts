import { fixed } from '@baubilanz/kernel';
import type { Registration } from '@baubilanz/std-iso/internal';
import { dwellingCooling } from './dwellings.js';
import { coldSupplied } from './supply.js';
import { COOLING_TABLES } from './tables.js';

export const coolingRegistration: Registration = {
  provides: [coldSupplied, fixed(dwellingCooling, null), ...Object.values(COOLING_TABLES)],
};
