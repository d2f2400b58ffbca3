import {
  branch,
  constant,
  formula,
  given,
  type HeatingData,
  type Monthly,
  type Network,
  type Quantity,
  type Supplied,
} from '@baubilanz/kernel';
import { definitionsOf, monthly } from '../definitions.js';
import type { PipeSetting } from '../pipes.js';
import type { Served } from '../served.js';
import type { Profile } from '../zone/profile.js';
import { circuitOf, type CIRCUIT_TABLES, type Trial } from './circuit.js';
import { emissionDeviation } from './emission.js';

const define = definitionsOf(5, 'distribution and storage');

const emissionLoss = monthly(
  definitionsOf(5, 'emission')(
    'Q_h,ce kWh/a',
    'Losses of the heat emission',
    'Verluste der Wärmeübergabe',
    'Q_h,b·Δθ_ce/(θ_i − θ_e), the difference at least 1 K',
  ),
  (demand: number, deviation: number, indoors: number, outdoors: number) =>
    (demand * deviation) / Math.max(1, indoors - outdoors),
);
const RUNNING = ['f_L', 'Share of the day in which the circuit runs', 'Laufzeitanteil des Heizkreises'] as const;
const withShutDown = formula(define(...RUNNING, '1 − t_NA/24'), ({ reducedHours }: Profile) => 1 - reducedHours / 24);
const WITH_SET_BACK = constant(define(...RUNNING, 'all day with set-back', 'unconfirmed'), 1);
const length = (expression: string): ReturnType<typeof define> =>
  define(
    'L m',
    'Standard length of a heating pipe',
    'Standardlänge einer Heizleitung',
    `${expression}, fitted to one printout`,
    'unconfirmed',
  );
const mainsLength = formula(
  length('30 + 2.6·(A_NGF/n_G)^0.72'),
  (area: number, storeys: number) => 30 + 2.6 * (area / storeys) ** 0.72,
);
const riserLength = formula(length('0.065·A_NGF'), (area: number) => 0.065 * area);
const branchLength = formula(length('0.25·A_NGF'), (area: number) => 0.25 * area);

/** The one circuit of a residential building. */
export function dwellingCircuit(
  network: Network<HeatingData>,
  setting: Served & PipeSetting & Supplied<typeof CIRCUIT_TABLES>,
): (demand: Quantity<Monthly>) => Trial {
  const { area, storeys, profile, indoors, outdoors } = setting;
  const deviation = emissionDeviation(network, area, setting);
  const circuit = circuitOf(network, setting, {
    emitter: given(network, 'emitter'),
    running: branch(profile, ({ night }) => (night === 'shut-down' ? withShutDown(profile) : WITH_SET_BACK)),
    lengths: { mains: mainsLength(area, storeys), risers: riserLength(area), branches: branchLength(area) },
  });
  return (demand) => circuit(demand, emissionLoss(demand, deviation, indoors, outdoors));
}
