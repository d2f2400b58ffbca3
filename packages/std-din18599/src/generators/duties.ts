import {
  aggregate,
  type HeatingData,
  type HotWaterData,
  type Monthly,
  type Network,
  type Quantity,
} from '@baubilanz/kernel';
import { byMonth, inMonth } from '@baubilanz/std-iso/internal';
import { definitionsOf, monthly, sumOf } from '../definitions.js';
import type { Circuit, Water } from '../heating/circuit.js';

const define = definitionsOf(5, 'several circuits');

/** When and how hot a generator has to run. */
export interface Running extends Pick<Circuit, 'heatingHours' | 'runningHours'> {
  readonly water: Omit<Water, 'load'> | undefined;
}

/** What a circuit asks of its generators. */
export interface HeatingDraw extends Running {
  readonly network: Network<HeatingData>;
  readonly output: Quantity<Monthly>;
  /** kW */
  readonly load: Quantity;
  readonly indoors: Quantity<Monthly>;
}

export interface WaterDraw {
  readonly network: Network<HotWaterData>;
  readonly output: Quantity<Monthly>;
  readonly demand: Quantity<Monthly>;
  /** W, of the store's charging pump. */
  readonly pump: Quantity | undefined;
}

type Joined = (parts: readonly Quantity<Monthly>[]) => Quantity<Monthly>;

function extreme(pick: (a: number, b: number) => number, ...names: [string, string, string, string]): Joined {
  return aggregate(define(...names, 'unconfirmed'), (parts: readonly Monthly[]) =>
    parts.reduce((best, part) => byMonth((month) => pick(inMonth(best, month), inMonth(part, month)))),
  );
}

export const longest = extreme(Math.max, 't h', 'Time of operation', 'Betriebszeit', 'the longest');
const hottest = extreme(Math.max, 'θ_VL °C', 'Flow temperature', 'Vorlauftemperatur', 'that of the hottest circuit');
const coldest = extreme(Math.min, 'θ_I °C', 'Temperature of unheated rooms', 'Temperatur unbeheizter Räume', 'min');
const mixed = aggregate(
  define('θ °C', 'Mixed temperature', 'Mischtemperatur', 'Σ θ·Q_outg/Σ Q_outg', 'unconfirmed'),
  (pairs: readonly Monthly[]) =>
    byMonth((month) => {
      let [weighted, all] = [0, 0];
      for (let index = 0; index < pairs.length; index += 2) {
        // The trace keeps a mean in months without heat.
        const heat = inMonth(pairs[index + 1] ?? [], month) + 1e-9;
        weighted += heat * inMonth(pairs[index] ?? [], month);
        all += heat;
      }
      return weighted / all;
    }),
);
const between = monthly(
  define(
    'θ_HK °C',
    'Mean temperature at the generator',
    'Mittlere Temperatur am Erzeuger',
    '(θ_VL + θ_RL)/2',
    'unconfirmed',
  ),
  (flow: number, returning: number) => (flow + returning) / 2,
);
const sumOfHeat = sumOf('Q_outg', 'Heat for several networks', 'Wärme für mehrere Netze');

/** One part stands for itself. */
export function joined<Value>(
  parts: readonly Quantity<Value>[],
  join: (parts: readonly Quantity<Value>[]) => Quantity<Value>,
): Quantity<Value> {
  return parts[0] && parts.length === 1 ? parts[0] : join(parts);
}

export const allHeat: Joined = (parts) => joined(parts, sumOfHeat);

export const meanIndoorsOf = (draws: readonly HeatingDraw[]): Quantity<Monthly> =>
  mixed(draws.flatMap(({ indoors, output }) => [indoors, output]));

/** A generator runs as long as any of its circuits, and as hot as the hottest; the others mix down. */
export function together(draws: readonly HeatingDraw[]): Running {
  if (draws[0] && draws.length === 1) return draws[0];
  const times = {
    heatingHours: longest(draws.map(({ heatingHours }) => heatingHours)),
    runningHours: longest(draws.map(({ runningHours }) => runningHours)),
  };
  const wet = draws.flatMap(({ water, output }) => (water ? [{ ...water, output }] : []));
  if (wet.length === 0) return { ...times, water: undefined };
  const flow = hottest(wet.map((water) => water.flow));
  const returning = mixed(wet.flatMap((water) => [water.returning, water.output]));
  const cellar = coldest(wet.map((water) => water.cellar));
  return { ...times, water: { flow, returning, mean: between(flow, returning), cellar } };
}
