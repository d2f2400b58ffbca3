import {
  constant,
  formula,
  given,
  total,
  type Building,
  type Monthly,
  type Network,
  type Quantity,
} from '@baubilanz/kernel';
import { byMonth, inMonth, noMonths } from '@baubilanz/std-iso/internal';
import { definitionsOf } from '../../definitions.js';
import { joined } from '../../generators/duties.js';
import { blockOf, meanIndoors, type Extent } from '../../served.js';
import type { UsedZone, ZoneHeatBalance } from '../chain.js';
import { perishable } from '../perishable.js';
import { sharesAmong, WHOLE } from '../shares.js';

const define = definitionsOf(5, 'supplied area');

/** A zone, or the share of it, that one network serves. */
export interface Member {
  /** Its place in `usedZones`. */
  readonly index: number;
  readonly zone: UsedZone;
  readonly balance: ZoneHeatBalance | null;
  readonly share: Quantity;
  readonly area: Quantity;
}

const AREA = ['A_NGF m²', 'Supplied area', 'Versorgte Fläche'] as const;
const partOfArea = formula(define(...AREA, 'α·A_NGF'), (share: number, area: number) => share * area);
export const allAreas = total(define(...AREA, 'Σ'));
const storeysOf = formula(
  define(
    'n_G',
    'Storeys that the network serves',
    'Vom Netz versorgte Geschosse',
    'n_G·A/A_building, at least 1',
    'unconfirmed',
  ),
  (storeys: number, own: number, all: number) => Math.max(1, storeys * Math.min(1, own / all)),
);
const IN_UNHEATED_ZONE = constant(
  define('θ_I °C', 'Temperature of unheated rooms', 'Temperatur unbeheizter Räume', '', 'unconfirmed'),
  byMonth(() => 13),
);

type Shared = Network<{ readonly share?: number }>;

export function memberOf(index: number, zone: UsedZone, balance: ZoneHeatBalance | null, share: Quantity): Member {
  return perishable({ index, zone, balance, share, area: share === WHOLE ? zone.area : partOfArea(share, zone.area) });
}

/** Adds a zone to the members of its networks. One network without a share takes the rest. */
export function enrol<Entry extends Shared>(
  members: Map<Entry, Member[]>,
  networks: readonly Entry[],
  { index, zone, balance }: Pick<Member, 'index' | 'zone' | 'balance'>,
): void {
  const shareOf = sharesAmong(networks, zone.id);
  for (const network of networks) {
    const member = memberOf(index, zone, balance, shareOf(network));
    if (!members.get(network)?.push(member)) members.set(network, [member]);
  }
}

/** Σ a·b over inputs that are listed in pairs. A number holds for every month. */
export function sumOfProducts(pairs: readonly (number | Monthly)[]): Monthly {
  const sums = noMonths();
  for (let index = 0; index < pairs.length; index += 2) {
    const a = pairs[index] ?? NaN;
    const b = pairs[index + 1] ?? NaN;
    for (let month = 0; month < 12; month++)
      sums[month] =
        inMonth(sums, month) +
        (typeof a === 'number' ? a : inMonth(a, month)) * (typeof b === 'number' ? b : inMonth(b, month));
  }
  return sums;
}

/** What all networks have in common. */
export interface Site {
  readonly whole: Building['whole'];
  /** Of all heated zones. */
  readonly area: Quantity;
  readonly outdoors: Quantity<Monthly>;
}

export function extentOf(members: readonly Member[], load: Quantity, { whole, area: all, outdoors }: Site): Extent {
  const area = joined(
    members.map((member) => member.area),
    allAreas,
  );
  const storeys = storeysOf(given(whole, 'storeys'), area, all);
  const indoors = meanIndoors(
    members.flatMap((member): Quantity<number | Monthly>[] => [
      member.area,
      member.balance?.indoors ?? IN_UNHEATED_ZONE,
    ]),
  );
  return { area, load, indoors, enclosed: indoors, outdoors, storeys, shape: blockOf(whole, area, storeys) };
}
