import type { EditionPlugin } from '@baubilanz/kernel';
import { amended, din4108Method, limitByAirChange } from '@baubilanz/std-de/internal';
import { version } from '../../../package.json';
import { ENEV_2004 } from '../../law.js';
import { exemptions } from '../2002/exemptions.js';
import { enev2002 } from '../2002/index.js';
import { firstRules } from '../2002/rules.js';

/** It cites newer editions of the standards, and lets buildings with much glass keep their column under the 76 % rule. */
export const enev2004: EditionPlugin = enev2002.amend({
  id: 'enev-2004',
  version,
  requires: { 'std-enev': version },
  title: { en: 'Energy Saving Ordinance 2004', de: 'Energieeinsparverordnung 2004' },
  validity: [{ country: 'DE', from: '2004-12-08', until: '2007-09-30' }],
  methods: [amended(din4108Method, [limitByAirChange])],
  provides: [...firstRules(ENEV_2004), ...exemptions(ENEV_2004, 'column 5 or 6')],
});

export type {} from '../../known.js';
