import {
  aggregate,
  because,
  branch,
  constant,
  formula,
  given,
  pathOf,
  reportStated,
  type Interpretation,
  type Part,
  type Quantity,
  type Room,
  type Scope,
} from '@baubilanz/kernel';
import { snapped } from '@baubilanz/std-iso/internal';
import { usualAiring } from '../airing.js';
import { CURRENT } from '../definitions.js';
import type { Bay } from '../summer/floor.js';
import type { Use } from '../summer/tables.js';
import type { RoomOperation } from './inputs.js';
import * as say from './messages.js';
import { NIGHT_AIR_CHANGES } from './tables.js';

export const shadedForNightAir: Interpretation<'each-window' | 'room-mean'> = {
  id: 'simulation-night-shading',
  clause: 'DIN 4108-2:2013-02, 8.4.2 i',
  options: ['each-window', 'room-mean'],
  en: 'Night ventilation needs g_tot ≤ 0.4 at each window, or in the mean of the room by area.',
  de: 'Die Nachtlüftung verlangt g_tot ≤ 0,4 an jedem Fenster oder im Flächenmittel des Raums.',
};

export const weekendNights: Interpretation<'aired' | 'closed'> = {
  id: 'simulation-weekend-nights',
  clause: 'DIN 4108-2:2013-02, 8.4.2 i',
  options: ['aired', 'closed'],
  en: 'The text gives the night by the clock alone. Outside dwellings, rooms are aired at night on Saturday and Sunday too, or stay closed.',
  de: 'Der Text bestimmt die Nacht nur nach der Uhr. In Nichtwohngebäuden wird auch samstags und sonntags nachts gelüftet oder nicht.',
};

type Own = Part<RoomOperation | undefined>;

const LARGEST_G_TOTAL = 0.4;

const basic = CURRENT('8.4.2 g');
const BASIC = ['n 1/h', 'Basic air change', 'Grundluftwechsel'] as const;
const OF_DWELLINGS = constant(basic(...BASIC), 0.5);
const OUT_OF_USE = constant(basic('n 1/h', 'Air change out of use', 'Luftwechsel außerhalb der Nutzungszeit'), 0.24);
const duringUse = formula(basic(...BASIC, '4·A_G/V'), (floor: number, volume: number) => (4 * floor) / volume);

/** In use, and out of use. */
export function basicAirChanges(use: Use, floorArea: Quantity, volume: Quantity): [Quantity, Quantity] {
  return use === 'dwelling' ? [OF_DWELLINGS, OF_DWELLINGS] : [duringUse(floorArea, volume), OUT_OF_USE];
}

const day = CURRENT('8.4.2 h');
const BY_DAY = {
  dwelling: constant(day('n 1/h', 'Increased air change on warm days', 'Erhöhter Tagluftwechsel'), 3),
  other: constant(day('n 1/h', 'No increased air change by day', 'Kein erhöhter Tagluftwechsel'), 0),
};
export const AIRED_ABOVE = constant(day('θ_i °C', 'Aired by day above', 'Taglüftung oberhalb von'), 23);

export const dayAirChange = (use: Use, own: Own): Quantity => given(own, 'dayAirChange', BY_DAY[use]);

const night = CURRENT('8.4.2 i');
const USUAL_AIRING = usualAiring(night);
const greater = aggregate(
  night('n 1/h', 'Night air change', 'Nachtluftwechsel', 'the greater of windows and fan'),
  (airChanges: readonly number[]) => Math.max(...airChanges),
);
const SHADED = ['', 'The shading admits night ventilation', 'Der Sonnenschutz lässt die Nachtlüftung zu'] as const;
const eachShaded = aggregate(night(...SHADED, 'each g_tot ≤ 0.4'), (totals: readonly number[]) =>
  totals.every((total) => snapped(total) <= LARGEST_G_TOTAL),
);
const weighted = formula(
  night('', 'Window area and g_tot', 'Fensterfläche und g_tot'),
  (area: number, total: number) => ({ area, total }),
);
const meanShaded = aggregate(
  night(...SHADED, 'Σ(A·g_tot) ≤ 0.4·ΣA'),
  (windows: readonly { area: number; total: number }[]) =>
    snapped(windows.reduce((sum, { area, total }) => sum + area * total, 0)) <=
    snapped(windows.reduce((sum, { area }) => sum + area * LARGEST_G_TOTAL, 0)),
);

export function nightAirChange(room: Room, { windows }: Bay, use: Use, scope: Scope): Quantity {
  const byWindows = NIGHT_AIR_CHANGES.at(given(room, 'nightVentilation', USUAL_AIRING[use]));
  const possible =
    room.data.nightAirChange === undefined ? byWindows : greater([byWindows, given(room, 'nightAirChange')]);
  if (!possible.value) return possible;
  const each = eachShaded(windows.map(({ gTotal }) => gTotal));
  const mean = meanShaded(windows.map(({ area, gTotal }) => weighted(area, gTotal)));
  const shaded = each.value !== mean.value && scope.interpret(shadedForNightAir) === 'room-mean' ? mean : each;
  if (shaded.value === false) scope.report(say.tooBrightToAir(room.path, room.data.id));
  return branch(shaded, (admitted) => (admitted ? possible : NIGHT_AIR_CHANGES.rows.none));
}

export interface Cooling {
  /** W/m² */
  readonly power: number;
  readonly above: number;
}

const passive = CURRENT('8.4.2 m');
const NOT_COOLED = constant<Cooling>(passive('', 'No passive cooling', 'Ohne passive Kühlung'), { power: 0, above: 0 });
const COOLED_ABOVE = constant(CURRENT('8.4.2 m', 'unconfirmed')('θ_i °C', 'Cooled above', 'Kühlung oberhalb von'), 24);
const cooled = formula(
  passive('', 'Passive cooling', 'Passive Kühlung', 'takes heat from the air, up to its power per floor area'),
  (power: number, above: number): Cooling => ({ power, above }),
);

export function coolingOf(room: Room, own: Own, scope: Scope): Quantity<Cooling> {
  if (room.data.passiveCooling && own.data?.coolingPower !== undefined)
    return because(
      cooled(given(own, 'coolingPower'), given(own, 'coolingAbove', COOLED_ABOVE)),
      given(room, 'passiveCooling'),
    );
  if (room.data.passiveCooling)
    scope.report(say.noCoolingPower(pathOf(room, 'passiveCooling'), pathOf(own, 'coolingPower')));
  reportStated(say.notPassive, scope)([own], 'coolingPower', 'coolingAbove');
  return NOT_COOLED;
}
