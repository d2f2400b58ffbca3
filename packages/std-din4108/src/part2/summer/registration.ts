import type { Registration } from '@baubilanz/std-iso/internal';
import { summerSetting } from './methods.js';
import { olderInputs, olderReductionFactors } from './older-method.js';
import { northEastAndWest } from './orientation.js';
import { shadedWindows } from './reliefs.js';
import { withoutSimulation } from './simulated.js';
import { baseInputs, furtherInputs, reductionFactors } from './tables.js';

export const summerRegistration: Registration = {
  provides: [
    ...[reductionFactors, baseInputs, furtherInputs, olderReductionFactors, olderInputs],
    ...[summerSetting, withoutSimulation],
  ],
  interpretations: [northEastAndWest, shadedWindows],
};
