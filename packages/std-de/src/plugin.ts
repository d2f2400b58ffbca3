import { requirementsOf, type Plugin } from '@baubilanz/kernel';
import { din18599 } from '@baubilanz/std-din18599/internal';
import { din4108 } from '@baubilanz/std-din4108/internal';
import { din4701 } from '@baubilanz/std-din4701/internal';
import { iso, nationalIdsExist, registered } from '@baubilanz/std-iso/internal';
import { dependencies, peerDependencies, version } from '../package.json';
import { inputSchema, PACK } from './inputs.js';
import { lowHeatedReference } from './reference/envelope.js';
import { surveyRegistration } from './survey/registration.js';
import { oldPlantRegistration } from './old-plant/registration.js';
import { consumptionRegistration } from './consumption/registration.js';
import { mixedUse, mixedUseUnruled } from './mixed-use.js';
import { referenceRegistration } from './non-residential/reference/registration.js';
import { requirementsRegistration } from './non-residential/requirements/registration.js';
import { simplifiedRegistration } from './non-residential/simplified/registration.js';

import { worksRegistration } from './works/registration.js';

const SUBJECTS = [
  surveyRegistration,
  oldPlantRegistration,
  consumptionRegistration,
  worksRegistration,
  referenceRegistration,
  simplifiedRegistration,
  requirementsRegistration,
];

export const germany: Plugin = {
  id: 'std-de',
  version,
  requires: requirementsOf(peerDependencies, dependencies),
  brings: [iso, din4108, din4701, din18599],
  inputs: { [PACK]: inputSchema },
  ...registered(
    { interpretations: [lowHeatedReference, mixedUse, mixedUseUnruled], validate: [nationalIdsExist(PACK)] },
    ...SUBJECTS,
  ),
};
