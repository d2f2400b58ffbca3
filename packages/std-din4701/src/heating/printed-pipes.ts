import { because, branch, formula, given, table, type HeatingData, type Part, type Quantity } from '@baubilanz/kernel';
import { interpolate } from '@baubilanz/std-iso/internal';
import { TABLE_AREAS } from '../annex-c.js';
import { SPECIFIC } from '../common.js';
import type { Circuit, Design } from './circuit.js';
import { INNER_RISERS } from './pipes.js';

const LOSS = {
  symbol: 'q_H,d',
  unit: SPECIFIC,
  en: 'Losses of the heating pipes',
  de: 'Verteilverluste Heizung',
  clause: 'DIN V 4701-10, table C.3-2a, as the ENEC 2016 manual prints it',
  evidence: 'secondary',
} as const;

/** Mains outside the envelope, by the place of the risers and the design, at the areas of annex C. */
export const printedPipeLosses = table<`${'outer' | 'inner'}, ${Design}`, readonly number[]>(
  'din4701.printedPipeLosses',
  LOSS,
  {
    'outer, 90/70': [15.2, 11.5, 9.7, 7.9, 6.4, 5.7, 5.3, 4.9, 4.6, 4.4, 4.3],
    'outer, 70/55': [11.4, 8.6, 7.2, 5.8, 4.7, 4.2, 3.9, 3.6, 3.4, 3.2, 3.1],
    'outer, 55/45': [8.6, 6.5, 5.4, 4.4, 3.5, 3.1, 2.9, 2.7, 2.5, 2.4, 2.3],
    'outer, 35/28': [4.4, 3.2, 2.7, 2.1, 1.7, 1.4, 1.3, 1.2, 1.1, 1.1, 1],
    'inner, 90/70': [13.8, 10.3, 8.5, 6.8, 5.4, 4.6, 4.3, 3.9, 3.7, 3.4, 3.3],
    'inner, 70/55': [10.3, 7.7, 6.3, 5, 3.9, 3.4, 3.1, 2.9, 2.7, 2.5, 2.4],
    'inner, 55/45': [7.8, 5.8, 4.8, 3.7, 2.9, 2.5, 2.3, 2.1, 1.9, 1.8, 1.8],
    'inner, 35/28': [4, 2.9, 2.3, 1.8, 1.3, 1.1, 1, 0.9, 0.8, 0.8, 0.7],
  },
);

const atArea = formula(
  { ...LOSS, expression: 'linear in A_N; beyond the table, its end' },
  (row: readonly number[], area: number) =>
    interpolate(
      TABLE_AREAS.map((node, index) => [node, row[index] ?? NaN]),
      area,
    ),
);

/** The one table of annex C that is known whole, and that the formulas miss by more than its rounding. */
export function printedPipeLoss(
  network: Part<HeatingData>,
  { design, meanWater }: Circuit,
  area: Quantity,
  { rows }: typeof printedPipeLosses.table,
): Quantity | undefined {
  const { distribution = 'inside', risers } = network.data;
  if (!design || distribution === 'inside' || risers !== 'inside') return undefined;
  const row = branch(
    given(network, 'risersAtOuterWalls', INNER_RISERS),
    (outer) => rows[`${outer ? 'outer' : 'inner'}, ${design}`],
  );
  return atArea(because(row, given(network, 'distribution'), meanWater), area);
}
