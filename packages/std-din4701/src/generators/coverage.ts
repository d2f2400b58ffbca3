import {
  because,
  caveat,
  constant,
  formula,
  gap,
  given,
  pathOf,
  table,
  type GeneratorData,
  type Quantity,
  type Table,
} from '@baubilanz/kernel';
import { interpolate } from '@baubilanz/std-iso/internal';
import { notCovered } from '../common.js';
import type { Duty } from '../substitutes.js';
import { isElectric, isHeatPump, type Generator } from './rating.js';

type Operation = NonNullable<GeneratorData['operation']>;

const COVERAGE = { unit: '', clause: 'DIN V 4701-10, table 5.3-4', evidence: 'secondary' } as const;
const SHARE = {
  ...COVERAGE,
  symbol: 'α',
  en: 'Share of the base generator',
  de: 'Deckungsanteil des Grundlasterzeugers',
};
const [COLDEST, WARMEST] = [-10, 5];

/** By the bivalence point, from −10 to 5 °C in steps of 1 K. As the Bosch and Stiebel Eltron manuals quote it. */
export const coverages = table<Operation, readonly number[]>('din4701.coverages', SHARE, {
  parallel: [1, 0.99, 0.99, 0.99, 0.99, 0.98, 0.97, 0.96, 0.95, 0.93, 0.9, 0.87, 0.83, 0.77, 0.7, 0.61],
  alternative: [0.96, 0.96, 0.95, 0.94, 0.93, 0.91, 0.87, 0.83, 0.78, 0.71, 0.64, 0.55, 0.46, 0.37, 0.28, 0.19],
});

const usualPoint = (celsius: number): Quantity =>
  constant(
    { ...COVERAGE, symbol: 'θ_biv', unit: '°C', en: 'Usual bivalence point', de: 'Übliche Bivalenztemperatur' },
    celsius,
  );
const [WITH_ROD, WITH_BOILER, OF_COGENERATION] = [usualPoint(-2), usualPoint(2), usualPoint(4)];
const PARALLEL = constant<Operation>(
  { ...COVERAGE, symbol: '', en: 'Usual operation', de: 'Übliche Betriebsweise' },
  'parallel',
);

const atPoint = formula({ ...SHARE, expression: 'linear in θ_biv' }, (row: readonly number[], point: number) =>
  interpolate(
    row.map((share, index) => [COLDEST + index, share]),
    point,
  ),
);
// Recalled. It fits the official 0.34 of an air-source heat pump with a rod, but only together with the factor 0.30.
const OF_HOT_WATER = constant({ ...SHARE, clause: 'DIN V 4701-10, table C.1-4a', evidence: 'unconfirmed' }, 0.95);
const AS_FOR_HEATING = caveat(
  'Hot water is shared out like the heating',
  'Das Warmwasser wird wie die Heizung aufgeteilt',
  COVERAGE.clause,
);

/** The part of the heat that a heat pump or cogeneration unit gives before `peak`, or its own rod, has to help. */
export function coverageOf(
  base: Generator,
  peak: Generator | undefined,
  service: Duty['service'],
  rows: Table<Operation, readonly number[]>,
): Quantity {
  const byRod = isHeatPump(base) && (!peak || isElectric(peak));
  if (service === 'hotWater' && byRod) return OF_HOT_WATER;
  // Exhaust air holds too little heat for the usual points.
  const usual =
    base.data.source === 'exhaust-air'
      ? undefined
      : byRod
        ? WITH_ROD
        : isHeatPump(base)
          ? WITH_BOILER
          : OF_COGENERATION;
  const point = given(base, 'bivalencePoint', usual);
  if ((point.value ?? 0) > WARMEST)
    return gap(
      notCovered(
        pathOf(base, 'bivalencePoint'),
        'bivalence points above 5 °C; state the share instead',
        'Bivalenztemperaturen über 5 °C; geben Sie stattdessen den Deckungsanteil an',
      ),
    );
  const share = atPoint(rows.at(given(base, 'operation', PARALLEL)), point);
  return service === 'heating' ? share : because(share, AS_FOR_HEATING);
}

const rodByDefault = (fitted: boolean): Quantity<boolean> =>
  constant(
    {
      ...COVERAGE,
      symbol: '',
      en: 'Electric rod: usual with air as the source, or with a bivalence point',
      de: 'Heizstab: üblich bei Luft als Quelle oder bei einer Bivalenztemperatur',
    },
    fitted,
  );
const [USUALLY_WITH, USUALLY_WITHOUT] = [rodByDefault(true), rodByDefault(false)];

export function hasRod(pump: Generator): Quantity<boolean> {
  const { source, bivalencePoint } = pump.data;
  const ground = source === 'brine' || source === 'water';
  return given(pump, 'backUp', ground && bivalencePoint === undefined ? USUALLY_WITHOUT : USUALLY_WITH);
}
