import {
  branch,
  formula,
  gap,
  given,
  pathOf,
  procedure,
  total,
  type Part,
  type Quantity,
  type ZoneData,
} from '@baubilanz/kernel';
import { isDwelling } from '@baubilanz/std-din4108/internal';
import { airVolume } from '@baubilanz/std-iso/internal';
import { definitionsOf, notCovered } from '../definitions.js';
import { profiles, type Profile } from './profile.js';

const define = definitionsOf(1, 'zones');
const area = (expression: string, evidence?: 'secondary' | 'unconfirmed'): ReturnType<typeof define> =>
  define('A_NGF m²', 'Net floor area', 'Nettogrundfläche', expression, evidence);

const fromLivingArea = formula(area('1.1·living area', 'secondary'), (living: number) => 1.1 * living);
const fromVolume = formula(area('1.1/1.2·0.32·V_e', 'unconfirmed'), (volume: number) => (1.1 / 1.2) * 0.32 * volume);
const sumOfAreas = total(area('ΣA_NGF'));
const volumeOf = formula(
  define('V m³', 'Air volume of the zone', 'Luftvolumen der Zone', 'V·A_zone/A_NGF'),
  (whole: number, own: number, all: number) => (whole * own) / all,
);

function areaOf(zone: Part<ZoneData>): Quantity {
  if (zone.data.netFloorArea !== undefined) return given(zone, 'netFloorArea');
  const derived =
    zone.data.livingArea === undefined
      ? fromVolume(given(zone, 'grossVolume'))
      : fromLivingArea(given(zone, 'livingArea'));
  return given(zone, 'netFloorArea', derived);
}

export const netFloorArea = procedure('din18599.netFloorArea', {}, (_, { building }) =>
  sumOfAreas(building.zones.map(areaOf)),
);

/** The zones of the document that share a profile, and so a balance. */
export interface Zone {
  readonly parts: readonly Part<ZoneData>[];
  readonly profile: Quantity<Profile>;
  readonly area: Quantity;
  readonly volume: Quantity;
}

const MOST_IN_A_HOUSE = 2;

export const zones = procedure(
  'din18599.zones',
  { profiles, netFloorArea, airVolume },
  (needs, { building }): readonly Zone[] => {
    const byUse = new Map<string, Part<ZoneData>[]>();
    for (const part of building.zones) {
      const use = isDwelling(part) ? 'residential' : part.data.use;
      if (!byUse.get(use)?.push(part)) byUse.set(use, [part]);
    }
    return Array.from(byUse, ([use, parts]) => {
      const own = byUse.size === 1 ? needs.netFloorArea : sumOfAreas(parts.map(areaOf));
      return {
        parts,
        profile:
          use === 'residential' || !parts[0]
            ? branch(
                given(building.whole, 'dwellings'),
                (count) => needs.profiles.rows[count > MOST_IN_A_HOUSE ? 'flats' : 'house'],
              )
            : gap(notCovered(pathOf(parts[0], 'use'), `the use "${use}"`, `die Nutzung „${use}“`)),
        area: own,
        volume: byUse.size === 1 ? needs.airVolume : volumeOf(needs.airVolume, own, needs.netFloorArea),
      };
    });
  },
);
