import type { Plugin } from '@baubilanz/kernel';
import { registered } from '@baubilanz/std-iso/internal';
import { version } from '../../package.json';
import { germanyBase } from '../base.js';
import { PACK } from '../pack.js';
import { din18599 } from '@baubilanz/std-din18599/internal';
import { mixedUse, mixedUseUnruled } from '../mixed-use.js';
import { referenceFields } from './reference/inputs.js';
import { referenceRegistration } from './reference/registration.js';
import { simplifiedFields } from './simplified/inputs.js';
import { simplifiedRegistration } from './simplified/registration.js';
import { requirementsFields } from './requirements/inputs.js';
import { requirementsRegistration } from './requirements/registration.js';

export const germanNonResidential: Plugin = {
  id: 'std-de/non-residential',
  version,
  brings: [germanyBase, din18599],
  addedInputs: { [PACK]: { ...referenceFields, ...simplifiedFields, ...requirementsFields } },
  ...registered(
    { interpretations: [mixedUse, mixedUseUnruled] },
    referenceRegistration,
    simplifiedRegistration,
    requirementsRegistration,
  ),
};
