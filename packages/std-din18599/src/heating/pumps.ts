import {
  branch,
  child,
  formula,
  given,
  table,
  type HeatingData,
  type Monthly,
  type Network,
  type Quantity,
  type Supplied,
} from '@baubilanz/kernel';
import { definitionsOf, monthly } from '../definitions.js';
import type { Extent } from '../served.js';
import type { Circuit, Emitter } from './circuit.js';

const define = definitionsOf(5, 'pumps');

/** The share of its power that a pump takes is C₁·β + C₂. */
export const pumpControls = table(
  'din18599.pumpControls',
  define('C₂', 'Power of a pump at no load', 'Leistung einer Pumpe ohne Last', '', 'secondary'),
  {
    uncontrolled: 0.75,
    controlled: 0.25,
  },
);

/** The electric power in W of a pump that is sized for this hydraulic power. */
export function electricPower(hydraulic: number): number {
  return 1.25 * hydraulic + Math.sqrt(200 * hydraulic);
}

const usualPower = formula(
  define(
    'P_el W',
    'Power of the heating pump',
    'Leistung der Heizungspumpe',
    'P·(1.25 + √(200/P)); P = 0.2778·Δp·Φ_h,max/(1.15·Δθ); Δp = 0.13·2·(L + B/2 + H + 10) + 2, and 25 kPa more for a heated surface',
    'secondary',
  ),
  (
    load: number,
    flow: number,
    returning: number,
    [length, width, height]: readonly [number, number, number],
    emitter: string,
  ) => {
    const pressure = 0.13 * 2 * (length + width / 2 + height + 10) + 2 + (emitter === 'radiators' ? 0 : 25);
    return electricPower((0.2778 * pressure * load) / (1.15 * Math.max(1, flow - returning)));
  },
);
const pumpEnergy = monthly(
  define(
    'W_h,d kWh/a',
    'Electricity of the heating pump',
    'Hilfsenergie der Heizungspumpe',
    'P_el·((1 − C₂)·β + C₂)·t_h,rL',
    'secondary',
  ),
  (power: number, idle: number, load: number, hours: number) => (power * ((1 - idle) * load + idle) * hours) / 1000,
);
const chargingPower = formula(
  define('P W', 'Power of the buffer pump', 'Leistung der Pufferladepumpe', '40 + 0.03·A_NGF', 'secondary'),
  (area: number) => 40 + 0.03 * area,
);
const chargingEnergy = monthly(
  define('W_h,s kWh/a', 'Electricity of the buffer pump', 'Hilfsenergie der Pufferladepumpe', 'P·t_h,rL', 'secondary'),
  (power: number, hours: number) => (power * hours) / 1000,
);

export function heatingPumps(
  network: Network<HeatingData>,
  { water, runningHours }: Circuit,
  setting: Extent & Supplied<{ pumpControls: typeof pumpControls }>,
  emitter: Quantity<Emitter> = given(network, 'emitter'),
): Quantity<Monthly>[] {
  if (!water) return [];
  const power = given(
    network,
    'pumpPower',
    usualPower(setting.load, given(network, 'flow'), given(network, 'return'), setting.shape, emitter),
  );
  const idle = branch(given(network, 'pump'), (kind) => setting.pumpControls.rows[kind]);
  return [
    pumpEnergy(power, idle, water.load, runningHours),
    ...(network.data.store
      ? [chargingEnergy(given(child(network, 'store'), 'pumpPower', chargingPower(setting.area)), runningHours)]
      : []),
  ];
}
