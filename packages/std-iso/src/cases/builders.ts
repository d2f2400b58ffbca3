import type { Case } from '@baubilanz/testkit';

type Expectation = Case['expected'][number];

/** Of a share and an amount, the larger counts. */
type Tolerance = NonNullable<Expectation['tolerance']> | { readonly percent: number; readonly absolute: number };

function toleranceAt(value: number, tolerance: Tolerance): NonNullable<Expectation['tolerance']> {
  if (typeof tolerance !== 'object') return tolerance;
  const { percent, absolute } = tolerance;
  return (Math.abs(value) * percent) / 100 > absolute ? `${percent} %` : absolute;
}

/** Figures that share a tolerance. A list holds the months, from January. */
export function within(
  tolerance: Tolerance,
  figures: Readonly<Record<string, number | readonly number[]>>,
): Expectation[] {
  return Object.entries(figures).flatMap(([figure, printed]) =>
    typeof printed === 'number'
      ? [{ figure, value: printed, tolerance: toleranceAt(printed, tolerance) }]
      : printed.map((value, index) => ({ figure, month: index + 1, value, tolerance: toleranceAt(value, tolerance) })),
  );
}

/** Marks the months that are not reproduced, each with its deviation in per cent. */
export function missing(deviations: Readonly<Record<number, number>>, months: readonly Expectation[]): Expectation[] {
  return months.map((expectation, index) => {
    const knownMiss = deviations[index + 1];
    return knownMiss === undefined ? expectation : { ...expectation, knownMiss };
  });
}

type Lists = Readonly<Record<string, readonly unknown[]>>;

interface Series<Varied extends Lists> extends Omit<Case, 'document' | 'expected'> {
  readonly vary: Varied;
  readonly document: (chosen: { readonly [Name in keyof Varied]: Varied[Name][number] }) => unknown;
  readonly expected: readonly {
    readonly figure: string;
    readonly tolerance: number;
    /** One for each combination; the last list of `vary` changes fastest. Rows are only for the eye. */
    readonly values: readonly (number | readonly number[])[];
  }[];
}

/** A printed table: one case for each combination of the lists in `vary`, numbered from 1. */
export function series<Varied extends Lists>({ vary, document, expected, ...head }: Series<Varied>): Case[] {
  const combinations = Object.entries(vary).reduce<object[]>(
    (sofar, [name, list]) => sofar.flatMap((chosen) => list.map((value) => ({ ...chosen, [name]: value }))),
    [{}],
  );
  const columns = expected.map(({ values, ...rest }) => values.flat().map((value) => ({ ...rest, value })));
  if (columns.some(({ length }) => length !== combinations.length))
    throw new RangeError(`${head.id} needs ${combinations.length} values for each figure.`);
  return combinations.map((chosen, index) => ({
    ...head,
    id: `${head.id}/${index + 1}`,
    document: document(chosen as Parameters<typeof document>[0]),
    expected: columns.flatMap((column) => column[index] ?? []),
  }));
}
