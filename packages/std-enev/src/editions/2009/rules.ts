import { constant, fixed, type Binding, type Quantity, type Token } from '@baubilanz/kernel';
import { buildingSizes, PRIMARY_FACTOR, specificFigures } from '@baubilanz/std-de/internal';
import { monthlyBalanceMethod } from '@baubilanz/std-din4108/internal';
import { transmissionCoefficient } from '@baubilanz/std-iso/internal';
import { newBuildingCheck } from '../../checks/new-building.js';
import { openRequirements } from '../../checks/not-assessed.js';
import { ownBiofuelFactor } from '../../energy/purchases.js';
import { energyRules } from '../../energy/rules.js';
import type { Law } from '../../law.js';
import { design } from '../../reference/design.js';

/** Nr. 2.3: H′T follows DIN V 4108-6 under either method. */
const annexDCoefficient: Token<Quantity> = { id: 'enev.transmissionCoefficient', kind: 'procedure' };
const byAnnexD = monthlyBalanceMethod
  .filter(({ id }) => id === transmissionCoefficient.id)
  .map((binding) => ({ ...binding, ...annexDCoefficient }));

/** What the texts of 2009 and 2014 have in common, cited under the name of either. */
export function referenceRules(law: Law): Binding[] {
  const { name, annex } = law;
  return [
    ...buildingSizes({
      grossVolume: `${annex} Nr. 1.3.2`,
      usableArea: `${annex} Nr. 1.3.3`,
      airVolume: `${annex} Nr. 2.4`,
    }),
    ...byAnnexD,
    ...specificFigures({ energy: `${annex} Nr. 1.1`, transmission: `${annex} Nr. 2.3` }, 'A_N', annexDCoefficient),
    ...energyRules(law),
    fixed(
      ownBiofuelFactor,
      constant({ ...PRIMARY_FACTOR, clause: `${annex} Nr. 2.1.1 Satz 4` }, 0.5).about('biofuel made on site'),
    ),
    design(law),
    newBuildingCheck({ energy: `${name} § 3 (1)`, envelope: `${name} § 3 (2)` }),
    openRequirements(law),
  ];
}
