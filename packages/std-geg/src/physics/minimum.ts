import { caveat, type Binding } from '@baubilanz/kernel';
import { Clause, everyNewBuilding, minimumInsulationCheck } from '@baubilanz/std-de/internal';
import { uValuesToWaterproofing } from '@baubilanz/std-din4108/internal';
import { GEG, GMODG } from '../law.js';

const OF_2026 = caveat(
  'DIN 4108-2:2013-02 stands in for the edition of 2026',
  'DIN 4108-2:2013-02 vertritt die Ausgabe von 2026',
  `${GMODG.name} § 11 (1)`,
);

// § 104 spares a small building only the requirements of § 10 (2), so § 11 binds it too.
export const minimum2020: readonly Binding[] = [
  uValuesToWaterproofing,
  everyNewBuilding(new Clause(`${GEG.name} § 11`)),
  minimumInsulationCheck(`${GEG.name} § 11`),
];
export const minimum2026: readonly Binding[] = [minimumInsulationCheck(`${GMODG.name} § 11`)];
export const minimum2027: readonly Binding[] = [minimumInsulationCheck(`${GMODG.name} § 11`, OF_2026)];
