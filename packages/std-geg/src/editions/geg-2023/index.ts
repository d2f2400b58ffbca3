import type { EditionPlugin } from '@baubilanz/kernel';
import { profiles } from '@baubilanz/std-din18599/internal';
import { version } from '../../../package.json';
import { shares } from '../../checks/limits.js';
import { duties2023 } from '../../duties/index.js';
import { creditByMonth } from '../../energy/credit.js';
import { GEG } from '../../law.js';
import { nonResidential2023 } from '../../non-residential/index.js';
import { geg2020 } from '../geg-2020/index.js';

export const geg2023: EditionPlugin = geg2020.amend({
  id: 'geg-2023',
  version,
  requires: { 'std-geg': version },
  title: { en: 'Buildings Energy Act 2023', de: 'Gebäudeenergiegesetz 2023' },
  validity: [{ country: 'DE', from: '2023-01-01', until: '2023-12-31' }],
  confirmedUntil: '2023-12-31',
  provides: [
    shares(GEG, { new: 0.55, renovation: 1.4 }),
    ...creditByMonth(GEG, 'standard power'),
    // Anlage 1 Nr. 9 now has the standard's own air change of 0.5.
    profiles,
    ...duties2023,
  ],
  regimes: [nonResidential2023],
});

export type {} from '../../known.js';
