import type { EditionPlugin } from '@baubilanz/kernel';
import { version } from '../../../package.json';
import { shares } from '../../checks/limits.js';
import { duties2030 } from '../../duties/index.js';
import { GMODG, GMODG_CONFIRMED } from '../../law.js';
import { nonResidential2030 } from '../../non-residential/index.js';
import { neutralPlant } from '../../reference/plant.js';
import { gmodg2028 } from '../gmodg-2028/index.js';

export const gmodg2030: EditionPlugin = gmodg2028.amend({
  id: 'gmodg-2030',
  version,
  requires: { 'std-geg': version },
  title: { en: 'Buildings Modernisation Act 2030', de: 'Gebäudemodernisierungsgesetz 2030' },
  validity: [{ country: 'DE', from: '2030-01-01' }],
  confirmedUntil: GMODG_CONFIRMED,
  provides: [shares(GMODG, { new: 1, renovation: 1.6 }), ...neutralPlant(GMODG, 0.7), ...duties2030],
  regimes: [nonResidential2030],
});

export type {} from '../../known.js';
