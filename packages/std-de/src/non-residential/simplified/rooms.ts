import { formula, total, type Activity, type Quantity } from '@baubilanz/kernel';
import type { UsedZone } from '@baubilanz/std-din18599/internal';
import { citing } from '@baubilanz/std-iso/internal';
import type { SingleZoneRules, TypeRow } from './rules.js';

/** The rooms of one activity in a zone. */
export interface Rooms {
  readonly zone: UsedZone;
  readonly activity: Activity | undefined;
  readonly area: Quantity;
}

/** A building as the table of types sees it. */
export interface Typed {
  readonly row: TypeRow;
  readonly main: readonly Rooms[];
  /** The largest zone of the main use, whose plant the one zone has. */
  readonly leading: UsedZone;
}

export const derived = citing('Single-zone method, derived', 'text');
const AREA = ['A_NGF m²', 'Net floor area', 'Nettogrundfläche'] as const;
export const sumOfAreas = total(derived(...AREA, 'ΣA'));
export const partOf = formula(derived(...AREA, 'share·A'), (area: number, share: number) => area * share);

export const areaOf = (rooms: readonly { readonly area: Quantity }[]): Quantity =>
  sumOfAreas(rooms.map(({ area }) => area));

export const isAmong = (activities: readonly Activity[], { activity }: Pick<Rooms, 'activity'>): boolean =>
  activity !== undefined && activities.includes(activity);

export const hasCooledAir = (zone: UsedZone): boolean =>
  zone.ventilation.some(({ data }) => data.cooledBy !== undefined);
export const isCooled = (zone: UsedZone): boolean =>
  hasCooledAir(zone) || zone.cooling.some(({ data }) => data.share !== 0);

/** Net floor area is what is heated or cooled: EnEV § 2 Nr. 15, for 2007 as officially interpreted; GEG § 3 (1). */
export function roomsOf(zones: readonly UsedZone[]): Rooms[] {
  return zones.flatMap((zone): Rooms[] => {
    if (zone.excluded || (zone.heated === 'no' && !isCooled(zone))) return [];
    if (zone.mix.length === 0) return [{ zone, activity: zone.activity.value, area: zone.area }];
    return zone.mix.map(({ activity, share }) => ({ zone, activity, area: partOf(zone.area, share) }));
  });
}

/** The type whose main use is the largest. */
export function typeOf(rooms: readonly Rooms[], { types }: SingleZoneRules): Typed | undefined {
  let [typed, largest]: [Typed | undefined, number] = [undefined, -1];
  for (const row of Object.values(types)) {
    const main = rooms.filter(
      (one) => one.zone.heated !== 'no' && isAmong(row.main, one) && row.uses.includes(one.zone.part.data.use),
    );
    const area = areaOf(main).value ?? 0;
    if (main.length === 0 || area <= largest) continue;
    const { zone } = main.reduce((one, other) => ((other.area.value ?? 0) > (one.area.value ?? 0) ? other : one));
    [typed, largest] = [{ row, main, leading: zone }, area];
  }
  return typed;
}
