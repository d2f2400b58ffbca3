import {
  because,
  constant,
  formula,
  given,
  toDegrees,
  total,
  type Quantity,
  type RoomPart,
  type RoomWindow,
  type Supplied,
  type Surface,
  type SurfaceData,
} from '@baubilanz/kernel';
import { tiltOf } from '../climate/irradiance.js';
import { USUAL_GLAZED_FRACTION } from '../envelope/apertures.js';
import { elements, type Element } from '../envelope/elements.js';
import { heatFlowOf, outerResistances } from '../iso6946/placement.js';
import { TABLES } from '../iso6946/tables.js';
import { layeredUMethod } from '../iso6946/layered-u.js';
import { materialProperties } from '../materials/stated.js';
import { define, gather } from './definitions.js';
import type { Blind, Glass, Plane, RoomFace, Slab } from './room.js';
import { innerStandIn, knowsAnyDensity, matchedTo, outerStandIn, slabsOf, withoutMass } from './slabs.js';

export const SOURCES = { ...TABLES, elements, layeredUMethod, materialProperties };
export type Sources = Supplied<typeof SOURCES>;

/** A window with what a law makes of its shading. */
export interface ShadedWindow {
  readonly window: RoomWindow;
  readonly blind: Quantity<Blind> | undefined;
  readonly shade: Quantity | undefined;
}

type Beyond = RoomFace['beyond'];
type Exposure = Pick<RoomFace, 'beyond' | 'plane' | 'absorptance'>;

const BEYOND = ['', '', 'What lies beyond', 'Was dahinter liegt'] as const;
const beyond = (value: Beyond, en: string, de: string): Quantity<Exposure> =>
  constant(define('', '', en, de), { beyond: value });
const ALIKE = beyond('alike', 'The room beyond is as warm', 'Der Nachbarraum ist ebenso warm');
const CLOSED = beyond('closed', 'Ground and unheated rooms take no heat', 'Erdreich und unbeheizte Räume kühlen nicht');
const OWN_HALF = beyond('closed', 'Only the half towards the room counts', 'Nur die Hälfte zum Raum zählt');
const SHADED = beyond('outside', 'Open air without sun', 'Außenluft ohne Sonne');
const sunlit = formula(gather(...BEYOND, 'open air, sun and sky'), (plane: Plane, absorptance: number): Exposure => ({
  beyond: 'outside',
  plane,
  absorptance,
}));
const PLANE = ['', '°', 'Tilt and direction', 'Neigung und Ausrichtung'] as const;
const planeAt = formula(gather(...PLANE), (tilt: number, azimuth?: NonNullable<SurfaceData['azimuth']>): Plane => ({
  tilt,
  azimuth: toDegrees(azimuth ?? 0),
})) as (tilt: Quantity, azimuth?: Quantity<NonNullable<SurfaceData['azimuth']>>) => Quantity<Plane>;
const UNDER_A_ROOF = constant<Plane>(
  define('', '°', 'An attic counts as a flat roof in the sun', 'Ein Dachraum zählt als besonntes Flachdach'),
  { tilt: 0, azimuth: 0 },
);
const ABSORPTANCE = constant(define('α', '', 'Usual absorptance', 'Üblicher Absorptionsgrad'), 0.5);
const IN_G = constant(gather('α', '', 'What glass absorbs is part of g', 'Die Absorption des Glases steckt in g'), 0);

const outerSum = total(
  gather('R_se', 'm²·K/W', 'Resistance beyond the layers', 'Widerstand hinter den Schichten', 'ΣR'),
);
const face = formula(
  gather('', '', 'Part of the room', 'Bauteil des Raums'),
  (area: number, inner: number, slabs: readonly Slab[], outer: number, exposure: Exposure): RoomFace => ({
    area,
    inner,
    slabs,
    outer,
    ...exposure,
  }),
);
const AREA = ['A', 'm²', 'Rough opening of the room', 'Rohbauöffnung des Raums'] as const;
const somePieces = formula(
  gather(...AREA, 'A·pieces/count'),
  (area: number, pieces: number, count: number) => (area * pieces) / count,
);
const besidePanels = formula(
  gather('F_F', '', 'Glazed fraction', 'Glasanteil', 'F_F·(1 − opaque share)'),
  (glazed: number, opaque: number) => glazed * (1 - opaque),
);
const GLASS = ['', '', 'Glass', 'Verglasung'] as const;
const bareGlass = formula(gather(...GLASS, 'g·F_F'), (g: number, glazed: number): Glass => ({
  transmittance: g * glazed,
}));
const withShade = formula(gather(...GLASS, 'with F_S'), (glass: Glass, shade: number): Glass => ({ ...glass, shade }));
const withBlind = formula(gather(...GLASS, 'with F_C'), (glass: Glass, blind: Blind): Glass => ({ ...glass, blind }));
const glazed = formula(
  gather('', '', 'Window of the room', 'Fenster des Raums'),
  (frame: RoomFace, glass: Glass): RoomFace => ({ ...frame, glass }),
);

function planeOf(surface: Surface): Quantity<Plane> {
  return surface.tilt === 0 ? planeAt(tiltOf(surface)) : planeAt(tiltOf(surface), given(surface, 'azimuth'));
}

function exposureOf(surface: Surface | undefined): Quantity<Exposure> {
  if (!surface) return ALIKE;
  const { boundary, kind } = surface.data;
  const absorptance = (): Quantity => given(surface, 'absorptance', ABSORPTANCE);
  if (boundary === 'outside') return kind === 'floor' ? SHADED : sunlit(planeOf(surface), absorptance());
  if (boundary === 'attic') return sunlit(UNDER_A_ROOF, absorptance());
  return because(boundary === 'heated' ? ALIKE : CLOSED, given(surface, 'boundary'));
}

function elementOf({ elements: all }: Sources, surface: Surface, opening?: RoomWindow['opening']): Element {
  const element = all.find((one) => one.surface === surface && one.opening === opening);
  if (!element) throw new Error(`${(opening ?? surface).path} is not among the elements`);
  return element;
}

export function windowArea(window: RoomWindow, sources: Sources): Quantity {
  if (window.data.area !== undefined) return given(window, 'area');
  const { area } = elementOf(sources, window.surface, window.opening);
  return window.share < 1 && window.data.count !== undefined
    ? somePieces(area, given(window, 'count'), given(window.opening, 'count'))
    : area;
}

export function windowFace({ window, blind, shade }: ShadedWindow, sources: Sources): Quantity<RoomFace> {
  const { opening, surface } = window;
  const element = elementOf(sources, surface, opening);
  const [inner, outer] = [sources.inside.rows[heatFlowOf(surface.data)], sources.outside.rows.outside];
  let fraction = element.glazedFraction ?? given(opening, 'glazedFraction', USUAL_GLAZED_FRACTION);
  // A stated or calculated fraction already refers to the whole opening.
  if (fraction.origin === 'default' && opening.data.opaqueFraction !== undefined)
    fraction = besidePanels(fraction, given(opening, 'opaqueFraction'));
  let glass = bareGlass(given(opening, 'g'), fraction);
  if (shade) glass = withShade(glass, shade);
  if (blind) glass = withBlind(glass, blind);
  const slabs = withoutMass(element.u, inner, outer);
  const frame = face(windowArea(window, sources), inner, slabs, outer, sunlit(planeOf(surface), IN_G));
  return glazed(frame, glass).about(element.id);
}

/** An opaque part. Without a surface it is an inner one; without known layers it holds `standIn`, in Wh/(m²·K). */
export function opaqueFace(
  part: Pick<RoomPart, 'surface' | 'construction' | 'kind'> & { readonly reversed: Quantity<boolean> },
  area: Quantity,
  standIn: Quantity,
  sources: Sources,
): Quantity<RoomFace> {
  const { surface, construction, kind, reversed } = part;
  const placement = surface?.data ?? { kind, boundary: 'heated' };
  const name = surface?.data.id ?? construction?.data.id ?? '';
  if (construction && knowsAnyDensity(construction, sources.materialProperties)) {
    const { layers, inner, outer: beyondLayers, u } = sources.layeredUMethod(construction, placement);
    const outer = outerSum(beyondLayers);
    const slabs = matchedTo(slabsOf(layers, sources.materialProperties, reversed), u, inner, outer);
    return face(area, inner, slabs, outer, exposureOf(surface)).about(name);
  }
  const inner = sources.inside.rows[heatFlowOf(placement)];
  const outer = outerSum(outerResistances(placement, sources));
  const exposure = exposureOf(surface);
  if (surface && exposure.value?.beyond !== 'alike' && exposure.value?.beyond !== 'closed')
    return face(area, inner, outerStandIn(standIn, elementOf(sources, surface).u, inner, outer), outer, exposure).about(
      name,
    );
  const inside = face(area, inner, innerStandIn(standIn), outer, OWN_HALF);
  return name ? inside.about(name) : inside;
}
