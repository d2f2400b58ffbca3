import {
  constant,
  gap,
  given,
  pathOf,
  type Building,
  type HeatingData,
  type Network,
  type Quantity,
} from '@baubilanz/kernel';
import { hasElectricRoomHeaters } from '@baubilanz/std-iso/internal';
import type { Served } from '../areas.js';
import { notCovered } from '../common.js';
import { burnsWood, isStove, type Generator } from '../generators/rating.js';
import { partOf, restOf, statedShare } from '../generators/shares.js';

/** What brings the heat into the rooms. */
export type Heater = 'water' | 'electric' | 'stove';

export function heaterOf(network: Network<HeatingData>): Heater {
  if (network.generators.every(isStove)) return 'stove';
  return hasElectricRoomHeaters(network) ? 'electric' : 'water';
}

const WOOD_STOVE = constant(
  {
    symbol: '',
    unit: '',
    en: 'Share of a wood stove beside central heating',
    de: 'Anteil eines Kaminofens neben der Zentralheizung',
    clause: 'Auslegung XIII-3 zur EnEV 2009, Nr. 3',
    evidence: 'text',
  },
  0.1,
);

/** A stove beside other heating is a second strand of the same area, and bears its share of each strand's losses. */
export function strandsOf(served: Served<HeatingData>, building: Building): readonly Served<HeatingData>[] {
  const { network } = served;
  const [stove, another] = network.generators.filter(isStove);
  if (!stove || network.generators.every(isStove)) return [served];
  const ofStove = another
    ? gap(
        notCovered(
          pathOf(network, 'generators'),
          'several stoves beside one central heating',
          'mehreren Öfen neben einer Zentralheizung',
        ),
      )
    : (statedShare(stove, 'heating', building) ?? given(stove, 'share', burnsWood(stove) ? WOOD_STOVE : undefined));
  const strand = (generators: readonly Generator[], share: Quantity): Served<HeatingData> => ({
    ...served,
    network: { ...network, generators },
    share: served.share ? partOf(share, served.share) : share,
  });
  return [
    strand(
      network.generators.filter((generator) => !isStove(generator)),
      restOf([ofStove]),
    ),
    strand([stove], ofStove),
  ];
}
