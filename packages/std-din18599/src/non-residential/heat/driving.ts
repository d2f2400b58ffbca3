import {
  constant,
  formula,
  given,
  type HeatingData,
  type Monthly,
  type Network,
  type Quantity,
} from '@baubilanz/kernel';
import { byMonth } from '@baubilanz/std-iso/internal';
import { definitionsOf, monthly } from '../../definitions.js';
import type { HeatingDraw } from '../../generators/duties.js';
import { designMean } from '../../heating/circuit.js';

const define = definitionsOf(5, 'heat for absorption chillers');

// In the hottest month a chiller is taken to run at full load for so long.
const FULL_LOAD_HOURS = 200;

const addedLoad = formula(
  define(
    'Φ kW',
    'Load beyond that for heating',
    'Leistung über die Heizlast hinaus',
    'max(0, Q_max/200 h − Φ_h,max)',
    'unconfirmed',
  ),
  (heat: Monthly, heating: number) => Math.max(0.001, Math.max(...heat) / FULL_LOAD_HOURS - heating),
);
const hoursOf = formula(
  define('t h', 'Time of operation', 'Betriebszeit', 'at half load, 2·200 h·Q/Q_max', 'unconfirmed'),
  (heat: Monthly): Monthly => heat.map((month) => (month > 0 ? (2 * FULL_LOAD_HOURS * month) / Math.max(...heat) : 0)),
);
const whileRunning = monthly(
  define(
    'θ °C',
    'Driving temperature',
    'Antriebstemperatur',
    'that of the design, in months with cooling',
    'unconfirmed',
  ),
  (design: number, hours: number) => (hours > 0 ? design : 20),
);
const IN_SUMMER = constant(
  define('θ_I °C', 'Temperature of unheated rooms', 'Temperatur unbeheizter Räume', '', 'unconfirmed'),
  byMonth(() => 22),
);

/** The chiller stands by the generators, and takes its heat at the design temperatures of the circuit. */
export function drivingDraw(
  network: Network<HeatingData>,
  heat: Quantity<Monthly>,
  heatingLoad: Quantity,
): HeatingDraw {
  const hours = hoursOf(heat);
  const [flow, returning] = [given(network, 'flow'), given(network, 'return')];
  return {
    network,
    output: heat,
    load: addedLoad(heat, heatingLoad),
    indoors: IN_SUMMER,
    heatingHours: hours,
    runningHours: hours,
    water: {
      flow: whileRunning(flow, hours),
      returning: whileRunning(returning, hours),
      mean: whileRunning(designMean(flow, returning), hours),
      cellar: IN_SUMMER,
    },
  };
}
