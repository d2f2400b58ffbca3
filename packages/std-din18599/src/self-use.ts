import { constant, formula, given, total, type Building, type Monthly, type Quantity } from '@baubilanz/kernel';
import { definitionsOf, HOURS, monthly, sumOf } from './definitions.js';
import type { Outcome } from './outcome.js';
import type { Profile } from './zone/profile.js';

const define = definitionsOf(9, 'own model of self-consumption');

const DAYLIGHT = constant(
  define('s', 'Share of the day with sun', 'Anteil des Tages mit Sonne', 'at 52° north', 'unconfirmed'),
  [0.34, 0.41, 0.49, 0.58, 0.66, 0.7, 0.68, 0.61, 0.53, 0.44, 0.36, 0.32],
);
const daily = formula(
  definitionsOf(10, 'dwellings')('q_el Wh/(m²·d)', 'Household electricity', 'Anwendungsstrom'),
  ({ electricity }: Profile) => electricity,
);
const household = monthly(
  definitionsOf(10, 'dwellings')('Q_el kWh/a', 'Household electricity', 'Anwendungsstrom', 'q_el·A_NGF·days'),
  (specific: number, area: number, hours: number) => (specific * area * hours) / 24_000,
);
const allElectricity = sumOf('Q_el', 'Electricity of users and plant', 'Strom für Nutzer und Anlage');
const allBatteries = total(
  define('C kWh', 'Capacity of the batteries', 'Kapazität der Stromspeicher', 'Σ', 'unconfirmed'),
);
const used = monthly(
  define(
    'Q_nutz kWh/a',
    'Photovoltaic yield used in the building',
    'Im Gebäude genutzter Photovoltaik-Ertrag',
    'at once s·Q_el·(1 − e^(−Q_f,prod/(s·Q_el))); from the battery 0.9 of the surplus, for one cycle a day at most',
    'unconfirmed',
  ),
  (made: number, wanted: number, daylight: number, capacity: number, hours: number) => {
    if (wanted === 0) return 0;
    const atOnce = daylight * wanted * (1 - Math.exp(-made / (daylight * wanted)));
    return atOnce + Math.min(0.9 * (made - atOnce), (0.9 * capacity * hours) / 24, wanted - atOnce);
  },
);

/** For information. The laws credit photovoltaics by rules of their own. */
export function usedOnSite(
  { photovoltaics }: Building,
  made: Quantity<Monthly>,
  wanted: readonly Quantity<Monthly>[],
): Quantity<Monthly> {
  const batteries = photovoltaics
    .filter(({ data }) => data.battery !== undefined)
    .map((array) => given(array, 'battery'));
  return used(made, allElectricity(wanted), DAYLIGHT, allBatteries(batteries), HOURS);
}

export function selfUse(
  building: Building,
  made: Quantity<Monthly>,
  { served, generation }: Outcome,
  auxiliary: Quantity<Monthly>,
): Quantity<Monthly> {
  const plant = generation.filter(({ carrier }) => carrier?.value === 'electricity').map(({ energy }) => energy);
  return usedOnSite(building, made, [household(daily(served.profile), served.area, HOURS), auxiliary, ...plant]);
}
