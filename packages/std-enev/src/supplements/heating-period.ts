import type { Method, Plugin } from '@baubilanz/kernel';
import { amended, limitByAirChange, simplifiedMethod } from '@baubilanz/std-de/internal';
import { classesForOldHouses } from '@baubilanz/std-din4108/internal';
import { version } from '../../package.json';
import { enev } from '../plugin.js';
import { ENEV_2002, ENEV_2004, ENEV_2007, type Law } from '../law.js';
import { SUPPLEMENT_IDS } from './ids.js';

function methodOf({ name, annex }: Law): Method {
  return amended(simplifiedMethod({ method: `${annex} Nr. 3`, scope: `${name} § 3 (2)` }), [limitByAirChange]);
}

/** § 3 (2), until 2009: the simplified balance, for dwellings with up to 30 % of windows. */
export const heatingPeriod: Plugin = {
  id: SUPPLEMENT_IDS.heatingPeriod,
  version,
  brings: [enev],
  supplements: [
    { edition: 'enev-2002', methods: [methodOf(ENEV_2002)] },
    { edition: 'enev-2004', methods: [methodOf(ENEV_2004)] },
    { edition: 'enev-2007', methods: [methodOf(ENEV_2007)], provides: classesForOldHouses },
  ],
};
