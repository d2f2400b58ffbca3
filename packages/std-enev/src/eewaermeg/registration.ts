import type { Registration } from '@baubilanz/std-iso/internal';
import { noElectricReference, savingClaim } from './claim.js';
import { networkQuota } from './networks.js';
import { neverPublic } from './saving.js';
import { plantIdsExist } from './validate.js';

export const eewaermegRegistration: Registration = {
  provides: [savingClaim, noElectricReference, neverPublic],
  interpretations: [networkQuota],
  validate: [plantIdsExist],
};
