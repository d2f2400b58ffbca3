import { caveat, type EditionPlugin } from '@baubilanz/kernel';
import {
  consumption2027,
  consumptionMethod,
  din18599CoolingMethod,
  specificFigures,
  wholeByMainUse,
} from '@baubilanz/std-de/internal';
import { changes2025 } from '@baubilanz/std-din18599/internal';
import { condensationCheck } from '@baubilanz/std-din4108/internal';
import { version } from '../../../package.json';
import { shares } from '../../checks/limits.js';
import { smallBelow50 } from '../../checks/new-building.js';
import { solarReadiness } from '../../checks/not-assessed.js';
import { classesByFormerArea } from '../../classes.js';
import { duties2027 } from '../../duties/index.js';
import { byExergy } from '../../energy/cogeneration.js';
import { creditByMonth } from '../../energy/credit.js';
import { flatNetworkFactor } from '../../energy/networks.js';
import { GMODG, GMODG_CONFIRMED } from '../../law.js';
import { nonResidential2027 } from '../../non-residential/index.js';
import { neutralPlant } from '../../reference/plant.js';
import { gmodg2026 } from '../gmodg-2026/index.js';
import { netReferenceArea } from './area.js';
import { factors } from './factors.js';
import { minimum2027 } from '../../physics/minimum.js';
import { summer2027 } from '../../physics/summer.js';

const MOISTURE_CLAUSE = `${GMODG.name} § 11 (1)`;
const MOISTURE_OF_2024 = caveat(
  'DIN 4108-3:2018-10 stands in for the edition of 2024',
  'DIN 4108-3:2018-10 vertritt die Ausgabe von 2024',
  MOISTURE_CLAUSE,
);

export const gmodg2027: EditionPlugin = gmodg2026.amend({
  id: 'gmodg-2027',
  version,
  requires: { 'std-geg': version },
  title: { en: 'Buildings Modernisation Act 2027', de: 'Gebäudemodernisierungsgesetz 2027' },
  validity: [{ country: 'DE', from: '2027-01-01', until: '2027-12-31' }],
  confirmedUntil: GMODG_CONFIRMED,
  methods: [{ ...din18599CoolingMethod, title: 'DIN/TS 18599:2025-10' }, consumptionMethod],
  refusedMethods: [
    {
      id: 'din4108',
      reason: {
        en: 'GModG § 20 (1) prescribes DIN/TS 18599. Use din18599.',
        de: 'GModG § 20 (1) schreibt DIN/TS 18599 vor. Verwenden Sie din18599.',
      },
    },
  ],
  provides: [
    wholeByMainUse('GModG § 3 (1)'),
    ...changes2025,
    netReferenceArea,
    ...specificFigures({ energy: 'GModG § 15 (1)', transmission: 'GModG § 16' }, 'A_NRF'),
    classesByFormerArea,
    shares(GMODG, { new: 1, renovation: 1.5 }),
    ...neutralPlant(GMODG, 0.75),
    ...factors,
    flatNetworkFactor(GMODG),
    byExergy(GMODG),
    ...creditByMonth(GMODG, 'any power'),
    smallBelow50,
    solarReadiness(GMODG),
    ...duties2027,
    ...minimum2027,
    ...summer2027,
    condensationCheck({ clause: MOISTURE_CLAUSE, standIn: MOISTURE_OF_2024 }),
    ...consumption2027,
  ],
  regimes: [nonResidential2027],
});

export type {} from '../../known.js';
