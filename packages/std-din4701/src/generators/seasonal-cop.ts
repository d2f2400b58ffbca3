import { formula, given, type HeatingData, type Part, type Quantity } from '@baubilanz/kernel';
import { interpolate } from '@baubilanz/std-iso/internal';
import type { Generator } from './rating.js';

// With the standard's own COPs these weights give the three published factors at 55 °C. Nothing else checks them.
const DETAILED = { unit: '', clause: 'DIN V 4701-10, section 5, heat pumps', evidence: 'unconfirmed' } as const;
const SEASONAL = { ...DETAILED, symbol: 'β', en: 'Seasonal performance factor', de: 'Jahresarbeitszahl' };

const AT_35_AND_55 = { brine: [1.087, 0.917], water: [1.068, 0.892] } as const;
const AIR_WEIGHTS = { at35: [0.103, 0.903, 0.061], at55: [0.08, 0.745, 0.053] } as const;
const USUAL_AIR_COPS = [2.6, 3.1, 4];
const USUAL_AT_7 = 3.1 + (5 / 8) * (4 - 3.1);

export const atFlow = (at35: number, at55: number, flow: number): number =>
  interpolate(
    [
      [35, at35],
      [55, at55],
    ],
    flow,
  );

const ofGround = formula(
  { ...SEASONAL, expression: 'F·COP; F from 35 to 55 °C is 1.087 to 0.917 for brine, 1.068 to 0.892 for water' },
  (cop: number, source: 'brine' | 'water', flow: number) =>
    cop * atFlow(AT_35_AND_55[source][0], AT_35_AND_55[source][1], flow),
);
const ofAir = formula(
  {
    ...SEASONAL,
    expression:
      'ΣF·COP at −7, 2 and 10 °C; F is 0.103, 0.903, 0.061 at 35 °C and 0.080, 0.745, 0.053 at 55 °C; a COP at 7 °C stands for that at 10 °C',
  },
  (cops: readonly number[], flow: number) => {
    const weighted = (weights: readonly number[]): number =>
      weights.reduce((sum, weight, index) => sum + weight * (cops[index] ?? NaN), 0);
    return atFlow(weighted(AIR_WEIGHTS.at35), weighted(AIR_WEIGHTS.at55), flow);
  },
);
const scaledCops = formula(
  {
    ...DETAILED,
    symbol: 'COP',
    en: 'COPs at −7, 2 and 10 °C',
    de: 'Leistungszahlen bei −7, 2 und 10 °C',
    expression: '2.6, 3.1, 4.0, scaled to the COP at 7 °C',
  },
  (cop: number): readonly number[] => USUAL_AIR_COPS.map((usual) => (usual * cop) / USUAL_AT_7),
);
const lowestCop = formula(
  { ...DETAILED, symbol: 'COP', en: 'Rated COP', de: 'Leistungszahl', expression: 'the lowest at 35 °C' },
  (cops: readonly number[]) => Math.min(...cops),
);
const atSpread = formula(
  { ...SEASONAL, expression: 'β·(1 + 0.01·(Δθ − Δθ_test)), with Δθ at most 15 K' },
  (seasonal: number, flow: number, returning: number, test: number) =>
    seasonal * (1 + 0.01 * (Math.min(15, flow - returning) - test)),
);

export const reciprocal = formula(
  {
    ...DETAILED,
    symbol: 'e_g',
    en: 'Expenditure factor of the heat pump',
    de: 'Aufwandszahl der Wärmepumpe',
    expression: '1/β',
  },
  (seasonal: number) => 1 / seasonal,
);

export function hasCop({ data: { source, cop, copAt35 } }: Generator): boolean {
  return (cop ?? copAt35) !== undefined && source !== 'exhaust-air' && source !== 'cellar-air';
}

/** The detailed method, for a heat pump that `hasCop`. */
export function seasonalCop(pump: Generator, network: Part<HeatingData>): Quantity {
  const { source, copAt35, testSpread } = pump.data;
  const flow = given(network, 'flow');
  const [cop, cops] = [given(pump, 'cop'), given(pump, 'copAt35')];
  const seasonal =
    source === 'air'
      ? ofAir(copAt35 ? cops : scaledCops(cop), flow)
      : ofGround(copAt35 ? lowestCop(cops) : cop, given(pump, 'source') as Quantity<'brine' | 'water'>, flow);
  return testSpread === undefined
    ? seasonal
    : atSpread(seasonal, flow, given(network, 'return'), given(pump, 'testSpread'));
}
