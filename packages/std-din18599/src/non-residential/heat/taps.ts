import {
  aggregate,
  constant,
  formula,
  gap,
  given,
  message,
  type HotWaterData,
  type Monthly,
  type Network,
  type Quantity,
  type Supplied,
} from '@baubilanz/kernel';
import { byMonth, DAYS, DAYS_A_YEAR, inMonth } from '@baubilanz/std-iso/internal';
import { definitionsOf } from '../../definitions.js';
import { hotWaterOf, length, type HotWater } from '../../hot-water/network.js';
import type { PipeSetting } from '../../pipes.js';
import type { UsedZone, UseProfile, ZoneHeatBalance } from '../chain.js';
import { standardLengths, type hotWaterPipeLengths } from './groups.js';
import { enrol, extentOf, sumOfProducts, type Member, type Site } from './supplied.js';

const define = definitionsOf(8, 'distribution');
const DEMAND = ['Q_w,b kWh/a', 'Hot-water demand', 'Nutzwärmebedarf Trinkwarmwasser'] as const;

const demandOf = formula(
  definitionsOf(10, 'hot water')(...DEMAND, 'q_w,b·A_NGF·d_nutz', 'secondary'),
  ({ hotWater, useDays }: UseProfile, area: number) =>
    byMonth((month) => (hotWater * area * useDays * inMonth(DAYS, month)) / DAYS_A_YEAR / 1000),
);
const ofNetwork = aggregate(define(...DEMAND, 'Σ α·Q_w,b', 'secondary'), sumOfProducts);
const most = (profiles: readonly UseProfile[], key: 'useDays' | 'useHours'): number =>
  profiles.reduce((longest, profile) => Math.max(longest, profile[key]), 0);
const hoursOf = aggregate(
  define('t h', 'Hours of the days of use', 'Stunden der Nutzungstage', 'of the zone that is used most', 'unconfirmed'),
  (profiles: readonly UseProfile[]) => {
    const share = most(profiles, 'useDays') / DAYS_A_YEAR;
    return byMonth((month) => 24 * inMonth(DAYS, month) * share);
  },
);
const dailyOf = aggregate(
  define(
    'z h/d',
    'Hours a day of circulation',
    'Tägliche Laufzeit der Zirkulation',
    'the longest time of use',
    'unconfirmed',
  ),
  (profiles: readonly UseProfile[]) => most(profiles, 'useHours'),
);
const heatersOf = formula(
  define('n', 'Number of water heaters', 'Anzahl der Warmwassergeräte', 'A_NGF/80 m², at least 1', 'unconfirmed'),
  (area: number) => Math.max(1, area / 80),
);
const laid = formula(length('halved without circulation'), (metres: number, loop: boolean) =>
  loop ? metres : metres / 2,
);
const localPipes = formula(length('n·L'), (each: number, heaters: number) => each * heaters);
const NO_LOAD = constant(define('Φ kW', 'None', 'Keine'), 0);

const unserved = message('warning', 'missing-input', (zone: string) => ({
  en: `The use of zone "${zone}" needs hot water, and no network serves it. Add one, or give the zone the hot-water use "none".`,
  de: `Die Nutzung der Zone „${zone}“ braucht Warmwasser, und kein Netz versorgt sie. Ergänzen Sie eines, oder geben Sie der Zone die Warmwassernutzung „none“.`,
}));

export interface ZonedTaps extends HotWater {
  readonly network: Network<HotWaterData>;
  readonly members: readonly Member[];
  readonly area: Quantity;
  readonly demand: Quantity<Monthly>;
}

export interface AllTaps {
  readonly networks: readonly ZonedTaps[];
  readonly demands: readonly Quantity<Monthly>[];
  readonly unserved: readonly Quantity<never>[];
}

/** Pipes run only to the zones that need hot water. An unheated zone needs it only if a network names it. */
export function tapsOf(
  zones: readonly UsedZone[],
  balances: readonly (ZoneHeatBalance | null)[],
  site: Site,
  tables: Pick<PipeSetting, 'pipeLosses' | 'isNew'> & Supplied<{ hotWaterPipeLengths: typeof hotWaterPipeLengths }>,
): AllTaps {
  const served = new Map<Network<HotWaterData>, Member[]>();
  const demands = new Map<UsedZone, Quantity<Monthly>>();
  const gaps: Quantity<never>[] = [];
  zones.forEach((zone, index) => {
    if (zone.profile.value?.hotWater === 0 || (zone.heated === 'no' && zone.hotWater.length === 0)) return;
    demands.set(zone, demandOf(zone.profile, zone.area));
    if (zone.hotWater.length === 0 && zone.profile.value) gaps.push(gap(unserved('systems.hotWater', zone.id)));
    enrol(served, zone.hotWater, { index, zone, balance: balances[index] ?? null });
  });
  const networks = Array.from(served, ([network, members]): ZonedTaps => {
    const extent = extentOf(members, NO_LOAD, site);
    const { area } = extent;
    const heaters = heatersOf(area);
    const demand = ofNetwork(members.flatMap(({ zone, share }) => [share, demands.get(zone) ?? NO_LOAD]));
    const profiles = members.map(({ zone }) => zone.profile);
    const taps = hotWaterOf(
      network,
      demand,
      { ...extent, pipeLosses: tables.pipeLosses, isNew: tables.isNew },
      {
        area,
        heaters,
        local:
          network.data.pipePerHeater === undefined ? undefined : localPipes(given(network, 'pipePerHeater'), heaters),
        hours: hoursOf(profiles),
        daily: dailyOf(profiles),
        lengths: (circulates) => {
          const { mains, risers, branches } = standardLengths(tables.hotWaterPipeLengths, members, extent);
          return { mains: laid(mains, circulates), risers: laid(risers, circulates), branches };
        },
      },
    );
    return { ...taps, network, members, area, demand };
  });
  return { networks, demands: [...demands.values()], unserved: gaps };
}
