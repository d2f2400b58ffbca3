import { formula, type Monthly, type Quantity } from '@baubilanz/kernel';
import { byMonth, DAYS, energyOf, inMonth, noMonths, type Climate } from '@baubilanz/std-iso/internal';
import { addWithSign, definitionsOf, sumOf } from '../../definitions.js';
import { opaqueRadiation, type Sun } from '../../zone/sun.js';
import type { UsedZone, UseProfile } from '../chain.js';
import { perishable } from '../perishable.js';
import type { Window } from './blinds.js';
import { usedShare, type ByDay } from './days.js';
import type { Fabric } from './inertia.js';

// Each flow is that of a whole month with days of one kind. The needs weigh the two kinds.

const define = definitionsOf(2, 'sinks and sources');

function across(coefficient: number, indoors: number | Monthly, other: Monthly): Monthly {
  const lost = noMonths();
  for (let month = 0; month < 12; month++) {
    const inside = typeof indoors === 'number' ? indoors : inMonth(indoors, month);
    lost[month] = energyOf(coefficient * (inside - inMonth(other, month)), month);
  }
  return lost;
}

const toOutside = formula(
  define(
    'Q_T+Q_V kWh/a',
    'Transmission and outdoor air',
    'Transmission und Außenluft',
    '(H_T + H_V)·(θ_i − θ_e)·t',
    'reproduced',
  ),
  (transmission: number, air: number, indoors: number | Monthly, outdoors: Monthly) =>
    across(transmission + air, indoors, outdoors),
);
const toSupplyAir = formula(
  define('Q_V,mech kWh/a', 'Supply air', 'Zuluft', 'H_V,mech·(θ_i − θ_sup)·t', 'secondary'),
  across,
);
const internalGains = formula(
  define(
    'Q_I kWh/a',
    'People, equipment and lighting, if every day were one of use',
    'Personen, Geräte und Beleuchtung bei täglicher Nutzung',
    '(q_I,p + q_I,fac)·A·days + Q_l·365/d_nutz',
    'secondary',
  ),
  (profile: UseProfile, area: number, lighting: Monthly) => {
    const [daily, share] = [((profile.persons + Math.max(0, profile.equipment)) * area) / 1000, usedShare(profile)];
    return byMonth((month) => daily * inMonth(DAYS, month) + (share > 0 ? inMonth(lighting, month) / share : 0));
  },
);

const internalSinks = formula(
  define('Q_I,sink kWh/a', 'Heat that equipment removes', 'Wärmeentzug durch Geräte', '−q_I,fac·A·days', 'secondary'),
  ({ equipment }: UseProfile, area: number) => byMonth((month) => (-equipment * area * inMonth(DAYS, month)) / 1000),
);

function withSign(sign: 1 | -1): (first: Monthly, ...flows: Monthly[]) => Monthly {
  return (first, ...flows) => addWithSign(first.slice(), sign, flows);
}

const sinksOf = formula(
  define(
    'Q_sink kWh/a',
    'Sinks of one kind of day',
    'Wärmesenken einer Tagesart',
    'radiation losses + Σ max(0, Q)',
    'secondary',
  ),
  withSign(1),
);
const sourcesOf = formula(
  define(
    'Q_source kWh/a',
    'Sources of one kind of day',
    'Wärmequellen einer Tagesart',
    'Q_S + Q_I + Σ max(0, −Q)',
    'secondary',
  ),
  withSign(-1),
);
const freeHeat = sumOf('Q_S+Q_I', 'Sun and internal gains', 'Solare und innere Gewinne');

/** What the weather and the use bring. */
export interface Exposure extends Omit<Sun, 'transparent'> {
  readonly outdoors: Quantity<Monthly>;
  readonly windows: readonly Window[];
  readonly internal: Quantity<Monthly>;
  /** Sun and internal gains. */
  readonly free: ByDay<Monthly>;
}

export function exposureOf(
  zone: UsedZone,
  windows: readonly Window[],
  lighting: Quantity<Monthly>,
  climate: Climate,
): Exposure {
  const { opaqueGains, opaqueLosses } = opaqueRadiation(zone.elements, climate);
  const internal = internalGains(zone.profile, zone.area, lighting);
  const free = perishable({
    use: freeHeat(windows.map(({ use }) => use).concat(opaqueGains, internal)),
    idle: freeHeat(windows.map(({ idle }) => idle).concat(opaqueGains)),
  });
  return perishable({ outdoors: climate.temperature, windows, opaqueGains, opaqueLosses, internal, free });
}

export interface Flows {
  readonly sinks: ByDay<Monthly>;
  readonly sources: ByDay<Monthly>;
}

export function flowsOf(
  { zone, transmission, airing }: Fabric,
  { outdoors, free, opaqueLosses }: Exposure,
  indoors: ByDay<number | Monthly>,
  supplied: Quantity<Monthly> | undefined,
  between: readonly Quantity<Monthly>[],
): Flows {
  const on = (day: keyof ByDay): Quantity<Monthly>[] => {
    const outside = toOutside(transmission, airing.outdoor[day], indoors[day], outdoors);
    const supply = airing.supply[day];
    const own = supplied && supply.value !== 0 ? [outside, toSupplyAir(supply, indoors[day], supplied)] : [outside];
    return between.length > 0 ? own.concat(between) : own;
  };
  const use = on('use');
  const idle = on('idle');
  if ((zone.profile.value?.equipment ?? 0) < 0) use.push(internalSinks(zone.profile, zone.area));
  return {
    sinks: perishable({ use: sinksOf(opaqueLosses, ...use), idle: sinksOf(opaqueLosses, ...idle) }),
    sources: perishable({ use: sourcesOf(free.use, ...use), idle: sourcesOf(free.idle, ...idle) }),
  };
}
