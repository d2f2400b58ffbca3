import type { Plugin } from '@baubilanz/kernel';
import { iso, registered } from '@baubilanz/std-iso/internal';
import { version } from '../package.json';
import { PACK } from './part6/inputs.js';
import { minimumRegistration } from './part2/minimum/registration.js';
import { summerRegistration } from './part2/summer/registration.js';
import { simulationRegistration } from './part2/simulation/registration.js';
import { moistureRegistration } from './part3/registration.js';
import { summerFields } from './part2/summer/inputs.js';
import { simulationFields } from './part2/simulation/inputs.js';
import { moistureFields } from './part3/inputs.js';
import { din4108Details } from './part6/details.js';

/** With parts 2 and 3: minimum insulation, summer and moisture. */
export const din4108: Plugin = {
  id: 'std-din4108/physics',
  version,
  brings: [iso, din4108Details],
  addedInputs: { [PACK]: { ...summerFields, ...simulationFields, ...moistureFields } },
  ...registered(minimumRegistration, summerRegistration, simulationRegistration, moistureRegistration),
};
