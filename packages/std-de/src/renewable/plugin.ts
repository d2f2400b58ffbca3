import type { Plugin } from '@baubilanz/kernel';
import { version } from '../../package.json';
import { germanyBase } from '../base.js';
import { PACK } from '../pack.js';
import { renewableFields } from './inputs.js';

export const germanRenewables: Plugin = {
  id: 'std-de/renewable',
  version,
  brings: [germanyBase],
  addedInputs: { [PACK]: { ...renewableFields } },
};
