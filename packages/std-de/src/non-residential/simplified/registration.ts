import type { Registration } from '@baubilanz/std-iso/internal';
import { flatCooling } from './cooling.js';
import { NEUTRAL_SEAMS } from './seams.js';

export const simplifiedRegistration: Registration = { provides: NEUTRAL_SEAMS, interpretations: [flatCooling] };
