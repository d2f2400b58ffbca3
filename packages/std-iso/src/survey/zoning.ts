import { child, formula, given, type Activity, type Quantity, type ZoneData } from '@baubilanz/kernel';
import { estimated, measured } from './definitions.js';
import type { Draft } from './draft.js';
import type { OpeningDraft, SurfaceDraft } from './envelope.js';
import type { Survey } from './rules.js';
import { activitiesOf } from './use.js';

const JOINT = '@';

const times = (whole: number, share: number): number => whole * share;
const ofZone = (quantity: string, en: string, de: string): ((whole: Quantity, share: Quantity) => Quantity) =>
  formula(measured(quantity, en, de, 'share of the floor area·whole'), times);
const volumeOf = ofZone('V_e m³', 'Volume of the zone', 'Volumen der Zone');
const floorAreaOf = ofZone('BGF m²', 'Gross floor area of the zone', 'Brutto-Grundfläche der Zone');
const BY_AREA = ['Part of the envelope, by the floor area of the zone', 'Hüllanteil nach der Fläche der Zone'] as const;
const areaOf = formula(estimated('A m²', ...BY_AREA, 'share·A'), times);
const perimeterOf = formula(estimated('P m', ...BY_AREA, 'share·P'), times);

/** The id that a surface or opening had before it was shared among the zones. */
export const undivided = (id: string): string => id.split(JOINT)[0] ?? id;

interface Whole {
  readonly use: Quantity<ZoneData['use']>;
  readonly grossVolume: Quantity;
  readonly grossFloorArea: Quantity;
}

/** A zone for each activity, with the same share of every surface and opening as of the floor area. */
export function zoned(
  survey: Survey,
  { use, grossVolume, grossFloorArea }: Whole,
  surfaces: readonly SurfaceDraft[],
): { zones: Draft<Partial<ZoneData>>[]; surfaces: SurfaceDraft[] } {
  const shareOf = (activity: Activity): Quantity => given(child(survey, 'activities'), activity);
  const partOf = <Part extends SurfaceDraft | OpeningDraft>(part: Part, activity: Activity): Part => ({
    ...part,
    id: `${part.id as string}${JOINT}${activity}`,
    area: areaOf(part.area as Quantity, shareOf(activity)),
  });
  const activities = activitiesOf(survey);
  return {
    zones: activities.map((activity) => ({
      id: activity,
      use,
      activity,
      grossVolume: volumeOf(grossVolume, shareOf(activity)),
      grossFloorArea: floorAreaOf(grossFloorArea, shareOf(activity)),
    })),
    surfaces: activities.flatMap((activity) =>
      surfaces.map((surface) => ({
        ...partOf(surface, activity),
        zone: activity,
        perimeter:
          surface.perimeter === undefined ? undefined : perimeterOf(surface.perimeter as Quantity, shareOf(activity)),
        openings: (surface.openings as readonly OpeningDraft[] | undefined)?.map((opening) =>
          partOf(opening, activity),
        ),
      })),
    ),
  };
}
