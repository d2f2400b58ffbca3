import { aggregate, formula, procedure, type Activity, type Quantity } from '@baubilanz/kernel';
import { usedZones, type UsedZone, type UseProfile } from '@baubilanz/std-din18599/internal';

/** What the reference tables ask about a zone. */
export interface ZoneFacts {
  readonly activity: Activity;
  readonly area: number;
  readonly isHall: boolean;
  /** Wh/(m²·d) */
  readonly hotWater: number;
}

export interface SortedZone extends ZoneFacts {
  readonly id: string;
  readonly real: UsedZone;
}

const FACTS = {
  symbol: '',
  unit: '',
  en: 'Use and height that select the reference plant',
  de: 'Nutzung und Höhe, nach denen sich die Referenzanlage richtet',
  clause: 'Auslegung XII-4 zur EnEV 2009',
  evidence: 'text',
} as const;

const factsOf = formula(
  { ...FACTS, expression: 'a hall above 4 m' },
  (activity: Activity, area: number, height: number, { hotWater }: UseProfile): ZoneFacts => ({
    activity,
    area,
    isHall: height > 4,
    hotWater,
  }),
);
const ofAll = aggregate(FACTS, (facts: readonly ZoneFacts[]) => facts);

/** In the order of `usedZones`. */
export const zoneFacts = procedure('de.zoneFacts', { usedZones }, (needs): Quantity<readonly ZoneFacts[]> =>
  ofAll(needs.usedZones.map((zone) => factsOf(zone.activity, zone.area, zone.height, zone.profile).about(zone.id))),
);

export function withFacts(zones: readonly UsedZone[], facts: readonly ZoneFacts[]): SortedZone[] {
  return zones.flatMap((real, index) => {
    const own = facts[index];
    return own ? [{ ...own, id: real.id, real }] : [];
  });
}

export const idsOf = (zones: readonly SortedZone[]): string[] => zones.map(({ id }) => id);

export const areaOf = (zones: readonly SortedZone[]): number => zones.reduce((sum, { area }) => sum + area, 0);

/** The zones under each of their keys, in the order of first appearance. */
export function grouped<Key>(
  zones: readonly SortedZone[],
  keysOf: (zone: SortedZone) => readonly Key[],
): [Key, SortedZone[]][] {
  const groups = new Map<Key, SortedZone[]>();
  for (const zone of zones) for (const key of keysOf(zone)) if (!groups.get(key)?.push(zone)) groups.set(key, [zone]);
  return [...groups];
}
