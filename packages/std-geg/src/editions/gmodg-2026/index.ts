import type { EditionPlugin } from '@baubilanz/kernel';
import { consumption2026, dividedByUse } from '@baubilanz/std-de/internal';
import { condensationCheck } from '@baubilanz/std-din4108/internal';
import { version } from '../../../package.json';
import { shares } from '../../checks/limits.js';
import { duties2026 } from '../../duties/index.js';
import { creditByMonth } from '../../energy/credit.js';
import { GMODG, GMODG_CONFIRMED } from '../../law.js';
import { nonResidential2026 } from '../../non-residential/index.js';
import { dwellingRules } from '../../rules.js';
import { geg2024 } from '../geg-2024/index.js';
import { minimum2026 } from '../../physics/minimum.js';
import { summer2026 } from '../../physics/summer.js';

/** New heating duties. The balance and its limits only change their citations. */
export const gmodg2026: EditionPlugin = geg2024.amend({
  id: 'gmodg-2026',
  version,
  requires: { 'std-geg': version },
  title: { en: 'Buildings Modernisation Act 2026', de: 'Gebäudemodernisierungsgesetz 2026' },
  validity: [{ country: 'DE', from: '2026-07-29', until: '2026-12-31' }],
  confirmedUntil: GMODG_CONFIRMED,
  provides: [
    dividedByUse('GModG § 106'),
    shares(GMODG, { new: 0.55, renovation: 1.4 }),
    ...dwellingRules(GMODG),
    ...creditByMonth(GMODG, 'standard power'),
    ...duties2026,
    ...minimum2026,
    ...summer2026,
    condensationCheck({ clause: `${GMODG.name} § 11 (1)` }),
    ...consumption2026,
  ],
  regimes: [nonResidential2026],
});

export type {} from '../../known.js';
