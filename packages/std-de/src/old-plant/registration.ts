import type { Registration } from '@baubilanz/std-iso/internal';
import { blankPlantCells, plantInterpolation } from './flat/by-area.js';

export const oldPlantRegistration: Registration = { interpretations: [plantInterpolation, blankPlantCells] };
