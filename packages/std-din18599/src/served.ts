import {
  aggregate,
  blockedBy,
  constant,
  formula,
  given,
  total,
  type Building,
  type Monthly,
  type Quantity,
} from '@baubilanz/kernel';
import { byMonth, inMonth } from '@baubilanz/std-iso/internal';
import { definitionsOf } from './definitions.js';
import type { Conditions } from './zone/conditions.js';
import type { Profile } from './zone/profile.js';

const define = definitionsOf(5, 'supplied area');

export type Place = 'inside' | 'unheated' | 'outside';

/** What one network supplies. */
export interface Extent {
  readonly area: Quantity;
  /** kW */
  readonly load: Quantity;
  readonly indoors: Quantity<Monthly>;
  readonly outdoors: Quantity<Monthly>;
  /** Around mains, stores and generators within the envelope; left out, 20 °C. */
  readonly enclosed?: Quantity<Monthly>;
  readonly storeys: Quantity;
  /** The length and width of a block of this size, and its height, in m. */
  readonly shape: Quantity<readonly [length: number, width: number, height: number]>;
}

/** The zones of a residential building together. */
export interface Served extends Extent {
  /** That of the largest zone, which sets the times of operation. */
  readonly profile: Quantity<Profile>;
  readonly dwellings: Quantity;
}

export const allLoads = total(define('Φ_h,max kW', 'Greatest heating power', 'Maximale Heizleistung', 'Σ'));
export const meanIndoors = aggregate(
  define('θ_i °C', 'Balance temperature', 'Bilanz-Innentemperatur', 'mean of the zones, by area'),
  (values: readonly (number | Monthly)[]) => {
    const areas = values.filter((value) => typeof value === 'number');
    const temperatures = values.filter((value) => typeof value !== 'number');
    const all = areas.reduce((sum, area) => sum + area, 0);
    return byMonth(
      (month) => temperatures.reduce((sum, months, zone) => sum + inMonth(months, month) * (areas[zone] ?? 0), 0) / all,
    );
  },
);
const USUAL_HEIGHT = constant(define('h_G m', 'Usual storey height', 'Übliche Geschosshöhe', '', 'unconfirmed'), 2.75);
const shapeOf = formula(
  define(
    'L,B,H m',
    'Characteristic length, width and height',
    'Charakteristische Länge, Breite und Höhe',
    'L = √(A_NGF/(0.31·n_G)), B = 0.31·L, H = n_G·h_G',
    'unconfirmed',
  ),
  (area: number, storeys: number, height: number) => {
    const length = Math.sqrt(area / (0.31 * storeys));
    return [length, 0.31 * length, storeys * height] as const;
  },
);

export function blockOf(whole: Building['whole'], area: Quantity, storeys: Quantity): Extent['shape'] {
  return shapeOf(area, storeys, given(whole, 'storeyHeight', USUAL_HEIGHT));
}

export function servedBy(
  { whole }: Building,
  zones: readonly Conditions[],
  area: Quantity,
  outdoors: Quantity<Monthly>,
): Served {
  const [largest, another] = zones.toSorted((a, b) => (b.area.value ?? 0) - (a.area.value ?? 0));
  const storeys = given(whole, 'storeys');
  return {
    profile: largest?.profile ?? blockedBy(),
    area,
    load: largest && !another ? largest.load : allLoads(zones.map(({ load }) => load)),
    indoors:
      largest && !another
        ? largest.indoors
        : meanIndoors(zones.flatMap((zone): Quantity<number | Monthly>[] => [zone.area, zone.indoors])),
    outdoors,
    dwellings: given(whole, 'dwellings'),
    storeys,
    shape: blockOf(whole, area, storeys),
  };
}
