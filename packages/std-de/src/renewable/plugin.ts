import type { Plugin } from '@baubilanz/kernel';
import { version } from '../../package.json';
import { germanyBase } from '../base.js';
import { PACK } from '../pack.js';
import { renewableFields } from './inputs.js';
import { noCalculatedCold } from '../non-residential/requirements/cold.js';

export const germanRenewables: Plugin = {
  id: 'std-de/renewable',
  version,
  brings: [germanyBase],
  standIns: [noCalculatedCold],
  addedInputs: { [PACK]: { ...renewableFields } },
};
