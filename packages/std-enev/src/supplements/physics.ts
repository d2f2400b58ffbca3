import type { Plugin } from '@baubilanz/kernel';
import { din4108, moistureProtection } from '@baubilanz/std-din4108/internal';
import { shutterFigures } from '@baubilanz/std-iso/internal';
import { version } from '../../package.json';
import { minimum2002, minimum2004, minimum2007, minimum2009, minimum2014 } from '../physics/minimum.js';
import { summer2002, summer2004, summer2007, summer2009, summer2014 } from '../physics/summer.js';
import { buildingWorks } from './works.js';
import { SUPPLEMENT_IDS } from './ids.js';

/** Minimum insulation, summer and moisture, with materials, shutters and single components. */
export const buildingPhysics: Plugin = {
  id: SUPPLEMENT_IDS.buildingPhysics,
  version,
  brings: [buildingWorks, din4108],
  supplements: [
    { edition: 'enev-2002', provides: [...minimum2002, ...summer2002, ...moistureProtection, shutterFigures] },
    { edition: 'enev-2004', provides: [...minimum2004, ...summer2004] },
    { edition: 'enev-2007', provides: [...minimum2007, ...summer2007] },
    { edition: 'enev-2009', provides: [...minimum2009, ...summer2009] },
    { edition: 'enev-2014', provides: [...minimum2014, ...summer2014] },
  ],
};
