import type { Binding } from '@baubilanz/kernel';
import { airChangeTable, buildingSizes, notAssessed, pressureTest, specificFigures } from '@baubilanz/std-de/internal';
import { newBuildingCheck } from '../../checks/new-building.js';
import { energyRules } from '../../energy/rules.js';
import type { Law } from '../../law.js';
import { limitsByShape } from '../../limits/by-shape.js';
import { storageHeaterRelief } from '../../limits/storage-heaters.js';
import { limitsByUse } from './limits.js';

/** What the texts of 2002 and 2004 have in common, cited under the name of either. */
export function firstRules(law: Law): Binding[] {
  const { name, annex } = law;
  const built = { new: 0, extension: 0 };
  const anyWork = { ...built, renovation: 0 };
  return [
    ...buildingSizes(
      { grossVolume: `${annex} Nr. 1.3.2`, usableArea: `${annex} Nr. 1.3.4`, airVolume: `${annex} Nr. 2.4` },
      () => false,
    ),
    ...specificFigures({ energy: `${name} § 3 (1)`, transmission: `${annex} Nr. 2.3` }),
    ...energyRules(law),
    ...limitsByShape(law, 72.94),
    ...limitsByUse(law),
    storageHeaterRelief(law),
    newBuildingCheck({ energy: `${name} § 3 (1)`, envelope: `${name} § 3 (1)`, lowTemperature: `${name} § 4` }),
    airChangeTable(`${name} Anhang 4 Nr. 2`),
    ...pressureTest({ limit: `${name} Anhang 4 Nr. 2`, credit: `${name} § 5 (1)` }),
    notAssessed('enev.notAssessed', [
      { id: 'jointsAndAirChange', clause: `${name} § 5`, above: built },
      { id: 'thermalBridges', clause: `${name} § 6 (2)`, above: built },
      { id: 'noDeterioration', clause: `${name} § 10`, above: { renovation: 0 } },
      { id: 'boilerRules', clause: `${name} § 11`, above: anyWork },
      { id: 'plantRules', clause: `${name} § 12`, above: anyWork },
    ]),
  ];
}
