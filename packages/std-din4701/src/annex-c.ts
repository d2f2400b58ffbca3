import { constant, formula, procedure, type Interpretation, type Quantity } from '@baubilanz/kernel';
import { interpolate } from '@baubilanz/std-iso/internal';

export const standardValues: Interpretation<'formulas' | 'tables'> = {
  id: 'din4701.standardValues',
  clause: 'DIN V 4701-10, section 5 and annex C',
  options: ['formulas', 'tables'],
  en: 'Standard values come from the formulas at the building’s own area, or are interpolated between the rounded rows of annex C',
  de: 'Standardwerte folgen aus den Formeln für die eigene Fläche oder werden zwischen den gerundeten Zeilen des Anhangs C interpoliert',
};

export const TABLE_AREAS: readonly number[] = [100, 150, 200, 300, 500, 750, 1000, 1500, 2500, 5000, 10000];

const ANNEX = { clause: 'DIN V 4701-10, annex C', evidence: 'reproduced' } as const;
const ROWS = TABLE_AREAS.map((area) =>
  constant({ ...ANNEX, symbol: 'A_N', unit: 'm²', en: 'Area of a row', de: 'Fläche einer Tabellenzeile' }, area),
);

type Figures<Key extends string> = Readonly<Record<Key, Quantity>>;

/** Rates a stage that has the standard's sizes. `digits` are the decimals with which annex C prints each figure. */
export type Evaluate = <Key extends string>(
  area: Quantity,
  digits: Readonly<Record<Key, number>>,
  rate: (area: Quantity) => Figures<NoInfer<Key>>,
) => Figures<Key>;

export const byFormulas: Evaluate = (area, _, rate) => rate(area);

function between(
  digits: number,
  area: Quantity,
  rows: readonly [Quantity, Quantity],
  low: Quantity,
  high: Quantity,
): Quantity {
  if (!low.definition || low.value === undefined) return low;
  const rounded = (value: number): number => Number(value.toFixed(digits));
  return formula(
    { ...low.definition, ...ANNEX, expression: 'linear between two rounded rows; beyond the table, its end' },
    (own: number, below: number, first: number, above: number, second: number) =>
      interpolate(
        [
          [below, rounded(first)],
          [above, rounded(second)],
        ],
        own,
      ),
  )(area, rows[0], low, rows[1], high);
}

// Annex C is section 5 evaluated at these areas, so its rows are rebuilt rather than stored.
const byTables: Evaluate = <Key extends string>(
  area: Quantity,
  digits: Readonly<Record<Key, number>>,
  rate: (area: Quantity) => Figures<Key>,
) => {
  const own = area.value;
  if (own === undefined) return rate(area);
  const next = TABLE_AREAS.findIndex((row) => row >= own);
  const upper = next < 0 ? ROWS.length - 1 : Math.max(1, next);
  const rows = ROWS.slice(upper - 1, upper + 1) as [Quantity, Quantity];
  const [low, high] = [rate(rows[0]), rate(rows[1])];
  const keys = Object.keys(digits) as Key[];
  return Object.fromEntries(
    keys.map((key) => [key, between(digits[key], area, rows, low[key], high[key])]),
  ) as Figures<Key>;
};

export const evaluation = procedure('din4701.evaluation', {}, (_, scope): Evaluate =>
  scope.interpret(standardValues) === 'tables' ? byTables : byFormulas,
);

export const STAGE_DIGITS = { loss: 1, credit: 1, auxiliary: 2 } as const;
export const LOSS_DIGITS = { loss: 1, auxiliary: 2 } as const;
export const GENERATOR_DIGITS = { expenditure: 2, auxiliary: 2 } as const;
