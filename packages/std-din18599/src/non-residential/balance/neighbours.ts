import { child, formula, given, items, type Monthly, type Quantity } from '@baubilanz/kernel';
import { DAYS_A_YEAR, snapped } from '@baubilanz/std-iso/internal';
import { definitionsOf, HOURS, monthly } from '../../definitions.js';
import { heatFlow } from '../../zone/balance.js';
import type { UsedZone, UseProfile } from '../chain.js';

const define = definitionsOf(2, 'flows between zones');

/** K */
const LEAST_DIFFERENCE = 4;
const BETWEEN = [
  'H_z W/K',
  'Coefficient towards another zone',
  'Wärmetransferkoeffizient zu einer anderen Zone',
] as const;

const throughElement = formula(define(...BETWEEN, 'U·A', 'secondary'), (u: number, area: number) => u * area);
const toUnheated = formula(
  define('H W/K', 'Loss to an unheated zone', 'Verlust an eine unbeheizte Zone', 'F_x·U·A', 'secondary'),
  (factor: number, coefficient: number) => factor * coefficient,
);
const yearOfAir = formula(
  define('V_z m³/a', 'Air that flows over', 'Überströmende Luft', 'flow·t_nutz·d_nutz', 'unconfirmed'),
  (flow: number, { useHours, useDays }: UseProfile) => flow * useHours * useDays,
);
const withAir = formula(
  define(...BETWEEN, '0.34·V_z/8760 h', 'unconfirmed'),
  (volume: number) => (0.34 * volume) / (24 * DAYS_A_YEAR),
);
const lostTo = monthly(
  define(
    'Q_z kWh/a',
    'Heat lost to another zone',
    'Wärmeabgabe an eine andere Zone',
    'H_z·(θ_i − θ_z)·t, where the set points differ by more than 4 K',
    'unconfirmed',
  ),
  heatFlow,
);

export interface Link {
  readonly id: string;
  readonly other: UsedZone;
  /** W/K */
  readonly coefficient: Quantity;
}

export interface Neighbours {
  /** Those whose set points lie far enough from the zone's own. */
  readonly heating: Link[];
  readonly cooling: Link[];
  /** W/K, towards zones that the law or their temperature leaves unheated. They count like the envelope. */
  readonly unheated: Quantity[];
  /** m³ a year. Air from an unheated zone counts as drawn from outside. */
  readonly airIn: Quantity[];
  readonly airOut: Quantity[];
}

function isApart(one: UsedZone, other: UsedZone, service: 'heating' | 'cooling'): boolean {
  const difference = (one.profile.value?.[service] ?? NaN) - (other.profile.value?.[service] ?? NaN);
  // An unknown set point keeps the link, and with it the gap.
  return Number.isNaN(difference) || snapped(Math.abs(difference)) > LEAST_DIFFERENCE;
}

/** Each wall between two zones is stated once and joins both. Air acts on the heat of the zone that it enters. */
export function neighboursOf(zones: readonly UsedZone[], unheatedFactor: Quantity): (zone: UsedZone) => Neighbours {
  const byId = new Map(zones.map((zone) => [zone.id, zone]));
  const known = new Map<UsedZone, Neighbours>();
  const of = (zone: UsedZone): Neighbours => {
    const own = known.get(zone) ?? { heating: [], cooling: [], unheated: [], airIn: [], airOut: [] };
    known.set(zone, own);
    return own;
  };
  const link = (zone: UsedZone, other: UsedZone, id: string, coefficient: Quantity): void => {
    if (other.heated === 'no') of(zone).unheated.push(toUnheated(unheatedFactor, coefficient).about(id));
    else
      for (const service of ['heating', 'cooling'] as const)
        if (isApart(zone, other, service)) of(zone)[service].push({ id, other, coefficient });
  };
  for (const zone of zones) {
    for (const { id, surface, u, area } of zone.elements) {
      const other = byId.get(surface.data.adjacent?.zone ?? '');
      if (!other || area.value === 0) continue;
      const coefficient = throughElement(u, area).about(id);
      link(zone, other, id, coefficient);
      link(other, zone, id, coefficient);
    }
    for (const source of items(child(zone.part, 'airFrom'))) {
      const other = byId.get(source.data.zone);
      if (!other) continue;
      const volume = yearOfAir(given(source, 'flow'), zone.profile);
      of(other).airOut.push(volume);
      if (other.heated === 'no') continue;
      of(zone).airIn.push(volume);
      link(zone, other, other.id, withAir(volume));
    }
  }
  return of;
}

/** kWh that a zone loses by each link; negative where it gains. */
export function exchanges(
  zone: UsedZone,
  links: readonly Link[],
  temperatureOf: (zone: UsedZone) => Quantity<number | Monthly>,
): Quantity<Monthly>[] {
  return links.map(({ id, other, coefficient }) =>
    lostTo(coefficient, temperatureOf(zone), temperatureOf(other), HOURS).about(id),
  );
}
