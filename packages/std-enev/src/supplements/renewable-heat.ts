import type { Plugin } from '@baubilanz/kernel';
import { germanRenewables } from '@baubilanz/std-de/internal';
import { registered } from '@baubilanz/std-iso/internal';
import { version } from '../../package.json';
import { PACK } from '../pack.js';
import { enev } from '../plugin.js';
import { renewableHeat as renewableHeatRules } from '../eewaermeg/index.js';
import { eewaermegFields } from '../eewaermeg/inputs.js';
import { eewaermegRegistration } from '../eewaermeg/registration.js';
import { SUPPLEMENT_IDS } from './ids.js';

/** The EEWärmeG. */
export const renewableHeat: Plugin = {
  id: SUPPLEMENT_IDS.renewableHeat,
  version,
  brings: [enev, germanRenewables],
  addedInputs: { [PACK]: eewaermegFields },
  ...registered(eewaermegRegistration),
  supplements: [{ edition: 'enev-2007', provides: renewableHeatRules }],
};
