import type { Plugin } from '@baubilanz/kernel';
import { registered } from '@baubilanz/std-iso/internal';
import { version } from '../../package.json';
import { germanyBase } from '../base.js';
import { PACK } from '../pack.js';
import { worksFields } from './inputs.js';
import { worksRegistration } from './registration.js';

export const germanWorks: Plugin = {
  id: 'std-de/works',
  version,
  brings: [germanyBase],
  addedInputs: { [PACK]: { ...worksFields } },
  ...registered(worksRegistration),
};
