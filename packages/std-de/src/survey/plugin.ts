import type { Plugin } from '@baubilanz/kernel';
import { registered } from '@baubilanz/std-iso/internal';
import { version } from '../../package.json';
import { germanyBase } from '../base.js';
import { PACK } from '../pack.js';
import { surveyFields } from './inputs.js';
import { surveyRegistration } from './registration.js';
import { oldPlantFields } from '../old-plant/inputs.js';
import { oldPlantRegistration } from '../old-plant/registration.js';
import { consumptionFields } from '../consumption/inputs.js';
import { consumptionRegistration } from '../consumption/registration.js';

export const germanStock: Plugin = {
  id: 'std-de/existing-buildings',
  version,
  brings: [germanyBase],
  addedInputs: { [PACK]: { ...surveyFields, ...oldPlantFields, ...consumptionFields } },
  ...registered(surveyRegistration, oldPlantRegistration, consumptionRegistration),
};
