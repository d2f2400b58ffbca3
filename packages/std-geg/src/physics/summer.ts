import { caveat, provide, type Binding, type Quantity } from '@baubilanz/kernel';
import { Clause, newOrAbove50, summerCheck, summerDuty } from '@baubilanz/std-de/internal';
import { solarInputMethod, summerSimulation } from '@baubilanz/std-din4108/internal';
import { referenceArea } from '@baubilanz/std-iso/internal';
import { GEG, GMODG, type Law } from '../law.js';

/** § 104 spares a small building only the requirements of § 10 (2), so § 14 binds it too. */
function summerRules({ name, extension }: Law, standIn?: Quantity<true>): Binding[] {
  const clauses = { clause: `${name} § 14`, extension: `${extension} (2)` };
  const binds = newOrAbove50(new Clause(`${clauses.clause}; ${clauses.extension}`));
  return [
    provide(summerDuty, { referenceArea }, (needs, { building }) => ({
      binds: binds(building, () => needs.referenceArea),
    })),
    summerCheck({ ...clauses, payingMeasures: `${name} § 14 (4)`, standIn }),
  ];
}

const OF_2026 = caveat(
  'DIN 4108-2:2013-02 stands in for the edition of 2026',
  'DIN 4108-2:2013-02 vertritt die Ausgabe von 2026',
  `${GMODG.name} § 14 (2)`,
);

export const summer2020: readonly Binding[] = [...solarInputMethod, ...summerSimulation, ...summerRules(GEG)];
export const summer2026: readonly Binding[] = summerRules(GMODG);
export const summer2027: readonly Binding[] = summerRules(GMODG, OF_2026);
