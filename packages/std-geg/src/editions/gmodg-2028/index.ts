import type { EditionPlugin } from '@baubilanz/kernel';
import { version } from '../../../package.json';
import { duties2028 } from '../../duties/index.js';
import { GMODG_CONFIRMED } from '../../law.js';
import { nonResidential2028 } from '../../non-residential/index.js';
import { gmodg2027 } from '../gmodg-2027/index.js';

/** Its new § 10a binds public buildings, not dwellings. */
export const gmodg2028: EditionPlugin = gmodg2027.amend({
  id: 'gmodg-2028',
  version,
  requires: { 'std-geg': version },
  title: { en: 'Buildings Modernisation Act 2028', de: 'Gebäudemodernisierungsgesetz 2028' },
  validity: [{ country: 'DE', from: '2028-01-01', until: '2029-12-31' }],
  confirmedUntil: GMODG_CONFIRMED,
  provides: duties2028,
  regimes: [nonResidential2028],
});

export type {} from '../../known.js';
