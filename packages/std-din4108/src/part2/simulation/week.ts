import { formula } from '@baubilanz/kernel';
import { HOURS_A_DAY, type Operation, type Schedule } from '@baubilanz/std-iso/internal';
import { CURRENT } from '../definitions.js';
import type { Cooling } from './operation.js';
import type { Hours, Times } from './tables.js';

const DAYS_A_WEEK = 7;

const within = (hour: number, [from, until]: Hours): boolean =>
  hour % HOURS_A_DAY >= from && hour % HOURS_A_DAY < until;
const isDayOfUse = (hour: number, { days }: Times): boolean => Math.floor(hour / HOURS_A_DAY) % DAYS_A_WEEK < days;

/** `hour` counts from midnight before a Monday. */
export const isInUse = (hour: number, times: Times): boolean => isDayOfUse(hour, times) && within(hour, times.use);

/** All in 1/h, but for the temperature. */
export interface AirChanges {
  readonly inUse: number;
  readonly outOfUse: number;
  readonly byDay: number;
  readonly byDayAbove: number;
  readonly atNight: number;
  readonly onWeekends: boolean;
}

/** How a room is run. */
export interface Regime {
  readonly times: Times;
  /** W/m² during use. */
  readonly gains: number;
  readonly heatedTo: number;
  readonly air: AirChanges;
  readonly cooling: Cooling;
}

export const gainsInUse = formula(
  CURRENT('8.4.2 e')(
    'q_i W/m²',
    'Convective gains during use',
    'Konvektive Wärmeeinträge in der Nutzungszeit',
    'q_i/hours of use',
  ),
  (daily: number, { use: [from, until] }: Times) => daily / (until - from),
);

export const airChanges = formula(
  CURRENT('8.4.2 g to i')('', 'Air changes', 'Luftwechsel', 'increased only while the air is warmer than outside'),
  (
    inUse: number,
    outOfUse: number,
    byDay: number,
    byDayAbove: number,
    atNight: number,
    onWeekends: boolean,
  ): AirChanges => ({
    inUse,
    outOfUse,
    byDay,
    byDayAbove,
    atNight,
    onWeekends,
  }),
);

export const regimeOf = formula(
  CURRENT('8.4.2')('', 'Boundary conditions', 'Berechnungsrandbedingungen'),
  (times: Times, gains: number, heatedTo: number, air: AirChanges, cooling: Cooling): Regime => ({
    times,
    gains,
    heatedTo,
    air,
    cooling,
  }),
);

/** The hours from Monday to Sunday. */
export function weekOf({ times, gains, heatedTo, air, cooling }: Regime, floorArea: number, volume: number): Schedule {
  const byDay = { airFlow: air.byDay * volume, above: air.byDayAbove };
  const atNight = { airFlow: air.atNight * volume, above: heatedTo };
  const cooler = cooling.power > 0 ? { power: cooling.power * floorArea, above: cooling.above } : undefined;
  return Array.from({ length: DAYS_A_WEEK * HOURS_A_DAY }, (_, hour): Operation => {
    const [used, attended, daytime] = [isInUse(hour, times), isDayOfUse(hour, times), within(hour, times.presence)];
    const aired = attended || (!daytime && air.onWeekends);
    return {
      airFlow: (used ? air.inUse : air.outOfUse) * volume,
      convectiveGains: used ? gains * floorArea : 0,
      airing: aired ? (daytime ? byDay : atNight) : undefined,
      heatedTo,
      cooling: cooler,
      unattended: !attended,
    };
  });
}
