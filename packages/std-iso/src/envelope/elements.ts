import {
  aggregate,
  gap,
  given,
  message,
  procedure,
  total,
  type OpeningData,
  type Part,
  type Quantity,
  type Scope,
  type Surface,
} from '@baubilanz/kernel';
import { AREA_TOLERANCE } from '@baubilanz/kernel/internal';
import { windowUMethod, type WindowUMethod } from '../iso10077/window.js';
import { heatFlowOf } from '../iso6946/placement.js';
import { layeredUMethod, type LayeredUMethod } from '../iso6946/layered-u.js';

/** The opaque part of a surface, or one of its openings. */
export interface Element {
  readonly id: string;
  readonly surface: Surface;
  readonly opening: Part<OpeningData> | undefined;
  readonly area: Quantity;
  readonly u: Quantity;
  /** Where the sizes of frame and panes settle it. */
  readonly glazedFraction: Quantity | undefined;
}

const AREA = { unit: 'm²', clause: 'ISO 13789, annex B, outer dimensions', evidence: 'reproduced' } as const;

const openingArea = aggregate(
  { ...AREA, symbol: 'A', en: 'Area of the opening', de: 'Fläche der Öffnung', expression: 'width·height·count' },
  (factors: readonly number[]) => factors.reduce((area, factor) => area * factor, 1),
);

const netArea = aggregate(
  { ...AREA, symbol: 'A', en: 'Net area', de: 'Nettofläche', expression: 'gross area − Σ openings' },
  (areas: readonly number[]) => {
    const rest = areas.reduce((remaining, opening) => remaining - opening);
    return rest <= (areas[0] ?? 0) * AREA_TOLERANCE ? 0 : rest;
  },
);

const SIZES = ['area', 'width', 'height', 'count'] as const;

function toOpening(surface: Surface, opening: Part<OpeningData>, windowU: WindowUMethod): Element {
  const { id, frame, area, count } = opening.data;
  const rated = frame && windowU(opening);
  return {
    id,
    surface,
    opening,
    area:
      area !== undefined && count === undefined
        ? given(opening, 'area')
        : openingArea(SIZES.filter((key) => opening.data[key] !== undefined).map((key) => given(opening, key))).about(
            id,
          ),
    u: rated?.u.about(id) ?? given(opening, 'u'),
    glazedFraction: rated?.glazedFraction,
  };
}

/** Surfaces that share a construction and a placement share one calculation. */
function surfaceU(layeredU: LayeredUMethod, scope: Scope): (surface: Surface) => Quantity {
  const known = new Map<string, Quantity>();
  return (surface) => {
    const { construction, data } = surface;
    if (!construction) return given(surface, 'u');
    const key = `${construction.path} ${heatFlowOf(data)} ${data.boundary} ${data.adjacent?.roof ?? ''}`;
    const cached = known.get(key);
    if (cached) return cached;
    const { u, warnings } = layeredU(construction, data);
    for (const warning of warnings) scope.report(warning);
    known.set(key, u.about(construction.data.id));
    return u;
  };
}

/** Every surface, each followed by its openings. */
export const elements = procedure(
  'iso.elements',
  { layeredUMethod, windowUMethod },
  (methods, scope): readonly Element[] => {
    const uOf = surfaceU(methods.layeredUMethod, scope);
    const all: Element[] = [];
    for (const surface of scope.building.surfaces) {
      const { id } = surface.data;
      const openings = surface.openings.map((opening) => toOpening(surface, opening, methods.windowUMethod));
      const gross = given(surface, 'area');
      const area =
        openings.length === 0 ? gross : netArea([gross, ...openings.map((opening) => opening.area)]).about(id);
      all.push({ id, surface, opening: undefined, area, u: uOf(surface), glazedFraction: undefined });
      for (const opening of openings) all.push(opening);
    }
    return all;
  },
);

/** Whether heat passes through it: it has an area, and no heated room lies behind it. */
export function losesHeat({ surface, area }: Element): boolean {
  return surface.data.boundary !== 'heated' && area.value !== 0;
}

const noEnvelope = message('warning', 'no-envelope', () => ({
  en: 'No surface with an area faces anything but heated rooms, so there is no envelope to rate.',
  de: 'Keine Fläche grenzt an etwas anderes als beheizte Räume; es gibt daher keine Hülle zu bewerten.',
}));

const tooSmall = message('warning', 'envelope-too-small', (volume: number, least: number) => ({
  en: `These surfaces cannot enclose ${volume} m³: even a sphere needs ${least} m². Is one missing?`,
  de: `Diese Flächen können ${volume} m³ nicht umschließen: Selbst eine Kugel braucht ${least} m². Fehlt eine?`,
}));

const sumOfAreas = total({
  ...AREA,
  symbol: 'A',
  en: 'Envelope area',
  de: 'Wärmeübertragende Umfassungsfläche',
  expression: 'ΣA',
});

// Below a square centimetre, figures per area would overflow.
const SMALLEST_ENVELOPE = 1e-4;

export const envelopeArea = procedure('iso.envelopeArea', { elements }, (needs, scope) => {
  const area = sumOfAreas(needs.elements.filter(losesHeat).map((element) => element.area));
  if ((area.value ?? 0) < SMALLEST_ENVELOPE) return gap(noEnvelope('surfaces'));
  const { zones, surfaces } = scope.building;
  const volume = zones.reduce((sum, { data }) => sum + (data.grossVolume ?? 0), 0);
  const sphere = Math.cbrt(36 * Math.PI * volume ** 2);
  // Party walls may be left out of a document, so this is a warning and no fault.
  if (surfaces.reduce((sum, { data }) => sum + data.area, 0) < sphere)
    scope.report(tooSmall('surfaces', volume, Math.floor(sphere)));
  return area;
});
