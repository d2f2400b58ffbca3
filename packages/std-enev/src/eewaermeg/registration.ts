import { given, provide } from '@baubilanz/kernel';
import type { Registration } from '@baubilanz/std-iso/internal';
import { NOT_CLAIMED, savingSubstituteClaimed } from './claim.js';
import { networkQuota } from './networks.js';
import { neverPublic } from './saving.js';
import { plantIdsExist } from './validate.js';
import { actInputs } from './inputs.js';

const savingClaim = provide(savingSubstituteClaimed, {}, (_, { building }) =>
  given(actInputs(building), 'savingSubstitute', NOT_CLAIMED),
);

export const eewaermegRegistration: Registration = {
  provides: [savingClaim, neverPublic],
  interpretations: [networkQuota],
  validate: [plantIdsExist],
};
