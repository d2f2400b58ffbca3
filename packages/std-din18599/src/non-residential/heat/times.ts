import { aggregate, formula, type Monthly, type Quantity } from '@baubilanz/kernel';
import { byMonth, DAYS_A_YEAR, inMonth } from '@baubilanz/std-iso/internal';
import { definitionsOf } from '../../definitions.js';
import { joined, longest } from '../../generators/duties.js';
import type { UseProfile, ZoneHeatBalance } from '../chain.js';

const define = definitionsOf(5, 'running times');
const RUNNING = ['f_L', 'Share of the time in which the circuit runs', 'Laufzeitanteil des Heizkreises'] as const;

type Mode = NonNullable<ZoneHeatBalance['night']['value']>;

/** The share of the reduced time in which the circuit stands still. */
function resting(mode: Mode, outdoors: number): number {
  if (mode === 'set-back') return Math.min(1, Math.max(0, (outdoors + 12) / 22));
  return mode === 'shut-down' ? 1 : 0;
}

export const forRooms = formula(
  define(
    ...RUNNING,
    '(1 − f_NA·(1 − t_h,op/24))·(1 − f_WA·(1 − d_nutz/365)); f = 1 shut down, (θ_e + 12)/22 set back',
    'unconfirmed',
  ),
  ({ heatingHours, useDays }: UseProfile, night: Mode, weekend: Mode, outdoors: Monthly) =>
    byMonth(
      (month) =>
        (1 - resting(night, inMonth(outdoors, month)) * (1 - heatingHours / 24)) *
        (1 - resting(weekend, inMonth(outdoors, month)) * (1 - useDays / DAYS_A_YEAR)),
    ),
);
export const forPlant = aggregate(
  define(...RUNNING, 't_op/24·d_op/365, the longest', 'unconfirmed'),
  (profiles: readonly UseProfile[]) => {
    const share = profiles.reduce((most, { plantHours, plantDays }) => Math.max(most, plantHours * plantDays), 0);
    return byMonth(() => share / 24 / DAYS_A_YEAR);
  },
);

/** A circuit runs as long as any zone or coil needs it. */
export function runningShare(
  rooms: readonly ZoneHeatBalance[],
  aired: readonly Quantity<UseProfile>[],
  outdoors: Quantity<Monthly>,
): Quantity<Monthly> {
  const shares = rooms.map(({ zone, night, weekend }) => forRooms(zone.profile, night, weekend, outdoors));
  return joined(aired.length > 0 ? [...shares, forPlant(aired)] : shares, longest);
}
