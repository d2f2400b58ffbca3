import type { Regime } from '@baubilanz/kernel';
import { nonResidential, withJoinedZones } from '@baubilanz/std-de/internal';
import { reference2007, reference2009, reference2014, reference2016 } from './reference/index.js';
import { requirements2007, requirements2009, requirements2014, requirements2016 } from './requirements/index.js';
import { simplified2007, simplified2009, simplified2014 } from './simplified/index.js';

export const nonResidential2007: Regime = withJoinedZones(
  nonResidential(reference2007, requirements2007, simplified2007),
);
export const nonResidential2009: Regime = withJoinedZones(
  nonResidential(reference2009, requirements2009, simplified2009),
);
export const nonResidential2014: Regime = nonResidential(reference2014, requirements2014, simplified2014);
export const nonResidential2016: Regime = nonResidential(reference2016, requirements2016);
