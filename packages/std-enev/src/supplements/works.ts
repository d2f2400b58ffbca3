import type { Plugin } from '@baubilanz/kernel';
import { germanWorks } from '@baubilanz/std-de/internal';
import { din4108 } from '@baubilanz/std-din4108/internal';
import { registered } from '@baubilanz/std-iso/internal';
import { version } from '../../package.json';
import { PACK } from '../pack.js';
import { works2002, works2004, works2007, works2009, works2014 } from '../works/index.js';
import { worksFields } from '../works/inputs.js';
import { worksRegistration } from '../works/registration.js';
import { SUPPLEMENT_IDS } from './ids.js';
import { detailedEnvelope } from './detailed-envelope.js';

/** The rules that go by the kind and size of the works, and the duties for boilers, pipes and top ceilings. */
export const buildingWorks: Plugin = {
  id: SUPPLEMENT_IDS.buildingWorks,
  version,
  // The top ceiling is spared where it has the minimum insulation of DIN 4108-2.
  brings: [detailedEnvelope, germanWorks, din4108],
  addedInputs: { [PACK]: worksFields },
  ...registered(worksRegistration),
  supplements: [
    { edition: 'enev-2002', provides: works2002 },
    { edition: 'enev-2004', provides: works2004 },
    { edition: 'enev-2007', provides: works2007 },
    { edition: 'enev-2009', provides: works2009 },
    { edition: 'enev-2014', provides: works2014 },
  ],
};
