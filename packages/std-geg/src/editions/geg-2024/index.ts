import type { EditionPlugin } from '@baubilanz/kernel';
import { consumptionMethod, din18599CoolingMethod } from '@baubilanz/std-de/internal';
import { version } from '../../../package.json';
import { duties2024 } from '../../duties/index.js';
import { nonResidential2024 } from '../../non-residential/index.js';
import { geg2023 } from '../geg-2023/index.js';

export const geg2024: EditionPlugin = geg2023.amend({
  id: 'geg-2024',
  version,
  requires: { 'std-geg': version },
  title: { en: 'Buildings Energy Act 2024', de: 'Gebäudeenergiegesetz 2024' },
  validity: [{ country: 'DE', from: '2024-01-01', until: '2026-07-28' }],
  confirmedUntil: '2026-07-28',
  methods: [din18599CoolingMethod, consumptionMethod],
  refusedMethods: [
    {
      id: 'din4108',
      reason: {
        en: 'GEG § 20 (2) allowed DIN V 4108-6 with DIN V 4701-10 until 2023-12-31. Use din18599.',
        de: 'GEG § 20 (2) ließ DIN V 4108-6 mit DIN V 4701-10 bis zum 31.12.2023 zu. Verwenden Sie din18599.',
      },
    },
  ],
  provides: duties2024,
  regimes: [nonResidential2024],
});

export type {} from '../../known.js';
