import {
  aggregate,
  because,
  caveat,
  child,
  constant,
  formula,
  given,
  items,
  total,
  type LayerData,
  type Part,
  type Quantity,
  type Surface,
} from '@baubilanz/kernel';
import { heatFlowOf, layerMass, snapped, type Layer } from '@baubilanz/std-iso/internal';
import { CURRENT } from '../definitions.js';
import type { Setting } from './setting.js';
import { countedLayers, type Counted } from './waterproofing.js';

/** The resistances of a surface from face to face, as far as its document tells them. */
export interface BuildUp {
  /** At the thinnest point of a taper; of a framed component, the mean. */
  readonly resistance: Quantity;
  /** Undefined where only a U-value is known. */
  readonly framed: boolean | undefined;
  readonly bay?: Quantity;
  /** Straight through the frames. */
  readonly weakest?: Quantity;
  /** What lies between its outer face and the air beyond. */
  readonly outer: Quantity;
  readonly counted?: Counted;
  /** Of a bare U-value: how much less the resistance is if still air lies at its outer face, behind a cladding. */
  readonly lessIfVentilated?: number;
}

const define = CURRENT('5.2.1');
const THERMAL_RESISTANCE = ['R m²·K/W', 'Thermal resistance', 'Wärmedurchlasswiderstand'] as const;

const ofLayers = total(define(...THERMAL_RESISTANCE, 'ΣR'));
const ofU = formula(define(...THERMAL_RESISTANCE, '1/U − R_si − R_se'), (u: number, inner: number, outer: number) =>
  Math.max(0, 1 / u - inner - outer),
);
const ofFramed = aggregate(
  define('R_m m²·K/W', 'Mean thermal resistance', 'Mittlerer Wärmedurchlasswiderstand', 'R_T − R_si − R_se'),
  (resistances: readonly number[]) => resistances.reduce((rest, surface) => rest - surface),
);
const throughBay = total(
  CURRENT('5.1.3')('R_G m²·K/W', 'Resistance between the frames', 'Wärmedurchlasswiderstand im Gefach', 'ΣR'),
);
const WEAKEST = ['R m²·K/W', 'Resistance of the weakest section', 'Widerstand des schwächsten Abschnitts'] as const;
const leastSection = aggregate(define(...WEAKEST, 'min R'), (sections: readonly number[]) => Math.min(...sections));
const throughFrames = total(define(...WEAKEST, 'ΣR'));

const SURFACE_SYMBOLS = ['R_si', 'R_se', 'R_u'];
const isOfSurface = ({ definition }: Quantity): boolean => SURFACE_SYMBOLS.includes(definition?.symbol ?? '');

function fromU(surface: Surface, setting: Setting): BuildUp {
  const { boundary, builtAs } = surface.data;
  const inner = setting.insideResistances.rows[heatFlowOf(surface.data)];
  const outer = boundary === 'outside' || boundary === 'ground' ? setting.outsideResistances.rows[boundary] : inner;
  const resistance = ofU(given(surface, 'u'), inner, outer);
  const framed = builtAs === undefined ? undefined : builtAs === 'framed';
  const lessIfVentilated = boundary === 'outside' ? (inner.value ?? 0) - (outer.value ?? 0) : undefined;
  return { resistance, framed, outer, weakest: builtAs === 'homogeneous' ? resistance : undefined, lessIfVentilated };
}

function fromLayers(counted: Counted): BuildUp {
  const layers = counted.layers.filter(({ part }) => !part.data.taper);
  const surfaces = counted.outer.filter(isOfSurface);
  // A slightly ventilated cavity and the leaf outside it belong to the component.
  const beyond = counted.outer.filter((resistance) => !isOfSurface(resistance));
  const assuming = (figure: Quantity): Quantity =>
    counted.assumptions.length === 0 ? figure : because(figure, ...counted.assumptions);
  const along = (sum: typeof ofLayers, pick: (layer: Layer) => Quantity | undefined): Quantity =>
    assuming(sum([...layers.map((layer) => pick(layer) ?? layer.resistance), ...beyond]));
  // Where the U-value takes an attic as a layer, the component itself ends at the attic's still air.
  const outer = (surfaces.length === 1 ? surfaces[0] : undefined) ?? counted.inner;

  if (layers.every(({ sections }) => sections.length < 2)) {
    const resistance = along(ofLayers, () => undefined);
    return { resistance, framed: false, weakest: resistance, outer, counted };
  }
  return {
    resistance: assuming(ofFramed([counted.resistance.mean, counted.inner, ...surfaces])),
    framed: true,
    bay: along(throughBay, ({ sections }) => sections[0]?.resistance),
    weakest: along(throughFrames, ({ sections }) =>
      sections.length > 0 ? leastSection(sections.map(({ resistance }) => resistance)) : undefined,
    ),
    outer,
    counted,
  };
}

export function buildUpOf(surface: Surface, setting: Setting): BuildUp {
  if (!surface.construction) return fromU(surface, setting);
  return fromLayers(countedLayers(surface.construction, surface.data, setting));
}

const STRIP = 5;
const UNDER_THE_STRIP = caveat(
  'Edge insulation at least 5 m wide counts as a layer of the slab',
  'Eine mindestens 5 m breite Randdämmung gilt als Schicht der Bodenplatte',
  'DIN 4108-2, table 3, row 4.3',
);
const withEdge = formula(
  CURRENT('table 3, row 4.3')(...THERMAL_RESISTANCE, 'R + d/λ'),
  (slab: number, thickness: number, conductivity: number) => slab + thickness / conductivity,
);

/** The resistance of a slab's outer 5 m, where horizontal edge insulation covers them. */
export function withinStrip(surface: Surface, resistance: Quantity): Quantity {
  const edge = child(surface, 'edgeInsulation');
  if (edge.data?.position !== 'horizontal' || edge.data.extent < STRIP) return resistance;
  return because(withEdge(resistance, given(edge, 'thickness'), given(edge, 'conductivity')), UNDER_THE_STRIP);
}

export const liesBeyondStrip = ({ data }: Surface): boolean => (data.distanceFromEdge ?? 0) >= STRIP;

const ofParts = total(CURRENT('5.1.2')('m′ kg/m²', 'Mass per area', 'Flächenbezogene Masse', 'Σm′'));
const reaches = formula(
  CURRENT('5.1.2 and 5.2.2')('', 'It counts as heavy', 'Es gilt als schwer', 'm′ ≥ m′_min'),
  (mass: number, least: number) => snapped(mass) >= least,
);
const HEAVY_FROM = ['m′_min kg/m²', 'Least mass of a heavy component', 'Mindestmasse eines schweren Bauteils'] as const;
const HEAVY_COMPONENT = constant(CURRENT('5.1.2.1')(...HEAVY_FROM), 100);
const HEAVY_DECK = constant(CURRENT('5.2.2')(...HEAVY_FROM), 250);

/** Layers without a density do not matter where the others are heavy enough. */
function weighs(least: Quantity, parts: readonly Part<LayerData>[], setting: Setting): Quantity<boolean> {
  const masses = parts.map((part) => layerMass(part, setting.materialProperties));
  const known = reaches(ofParts(masses.filter(({ value }) => value !== undefined)), least);
  return known.value ? known : reaches(ofParts(masses), least);
}

/** Every leaf weighs in, also one whose resistance does not count. */
export function isHeavy(surface: Surface, setting: Setting): Quantity<boolean> {
  if (surface.data.massPerArea !== undefined || !surface.construction)
    return reaches(given(surface, 'massPerArea'), HEAVY_COMPONENT);
  return weighs(HEAVY_COMPONENT, items(child(surface.construction, 'layers')), setting);
}

export const isHeavyDeck = (parts: readonly Part<LayerData>[], setting: Setting): Quantity<boolean> =>
  weighs(HEAVY_DECK, parts, setting);
