import { formula, gap, given, pathOf, table, type Label, type Quantity, type Supplied } from '@baubilanz/kernel';
import type { VapourLayer } from '@baubilanz/std-iso/internal';
import { WATER, type Wet } from './condensate.js';
import { absorbs, woodOf, type MaterialFacts } from './layers.js';
import * as say from './messages.js';

/** One condition that the condensate has to meet, in kg/m². */
export interface Criterion extends Label {
  readonly actual: Quantity;
  readonly limit: Quantity;
}

const LIMIT = { clause: 'DIN 4108-3, 5.2', evidence: 'secondary' } as const;

export const condensateLimits = table(
  'din4108.condensateLimits',
  { ...LIMIT, symbol: 'M_c,max', unit: 'kg/m²', en: 'Greatest condensate', de: 'Zulässige Tauwassermasse' },
  { general: 1, 'non-absorbent': 0.5 },
  'limit',
);
export const woodMoistureLimits = table(
  'din4108.woodMoistureLimits',
  {
    ...LIMIT,
    symbol: 'Δu_max',
    unit: '%',
    en: 'Greatest rise of moisture by mass',
    de: 'Zulässige Erhöhung des massebezogenen Feuchtegehalts',
  },
  { solid: 5, 'wood-based': 3 },
  'limit',
);

export const LIMITS = { condensateLimits, woodMoistureLimits };
export type Limits = Supplied<typeof LIMITS>;

// Lighter than any board, in kg/m³, so that a layer of unknown density is cleared only by a wide margin.
const LIGHTEST_WOOD = 200;

const woodLimit = formula(
  {
    ...LIMIT,
    symbol: 'M_c,max',
    unit: 'kg/m²',
    en: 'Water that the wood may take up',
    de: 'Zulässige Wasseraufnahme des Holzes',
    expression: 'Δu_max·ρ·d/100',
  },
  (rise: number, density: number, thickness: number) => (rise * density * thickness) / 100,
);

function massWhere(places: Quantity<readonly Wet[]>, counts: (place: Wet) => boolean): Quantity {
  return formula(
    { ...WATER, symbol: 'M_c', en: 'Condensate at this place', de: 'Tauwassermasse an dieser Stelle' },
    (all: readonly Wet[]) => all.filter(counts).reduce((mass, place) => mass + place.mass, 0),
  )(places);
}

const touches = ({ layers: [first, last] }: Wet, layer: number): boolean => first <= layer && layer <= last;

/** Where it is not known whether a layer absorbs water, the lower limit can only be met, not missed. */
function runOff(
  places: Quantity<readonly Wet[]>,
  layers: readonly VapourLayer[],
  needs: Limits & MaterialFacts,
): Criterion[] {
  const lower = needs.condensateLimits.rows['non-absorbent'];
  return (places.value ?? []).flatMap((place) => {
    const wet = layers.filter((_, index) => touches(place, index));
    const tight = wet.find((layer) => absorbs(layer, needs) === false);
    const layer = tight ?? wet.find((each) => absorbs(each, needs) === undefined);
    if (!layer) return [];
    const { name } = layer;
    const open = !tight && place.mass > (lower.value ?? 0);
    return {
      en: `run-off at ${name.en}`,
      de: `Ablaufen an ${name.de}`,
      actual: massWhere(places, (each) => each === place),
      limit: open ? gap(say.absorptionUnknown(pathOf(layer.material, 'capillary'))) : lower,
    };
  });
}

/** Each wooden layer has to take all the water that touches it. */
function inWood(
  places: Quantity<readonly Wet[]>,
  layers: readonly VapourLayer[],
  needs: Limits & MaterialFacts,
): Criterion[] {
  const rises = needs.woodMoistureLimits.rows;
  return layers.flatMap(({ part, name, material }, index) => {
    if (!places.value?.some((place) => touches(place, index))) return [];
    const wood = woodOf(material, needs);
    if (wood === 'none') return [];
    const actual = massWhere(places, (place) => touches(place, index));
    const [density, thickness] = [needs.propertyOf(material, 'density'), given(part, 'thickness')];
    const label = { en: `uptake by ${name.en}`, de: `Aufnahme durch ${name.de}` };
    if (wood) return { ...label, actual, limit: woodLimit(rises[wood], density, thickness) };
    const harmless =
      ((rises['wood-based'].value ?? 0) * (density.value ?? LIGHTEST_WOOD) * (thickness.value ?? 0)) / 100;
    return (actual.value ?? 0) <= harmless
      ? []
      : { ...label, actual, limit: gap(say.woodUnknown(pathOf(material, 'wood'))) };
  });
}

export function criteriaOf(
  {
    places,
    condensate,
    evaporation,
  }: { places: Quantity<readonly Wet[]>; condensate: Quantity; evaporation: Quantity },
  layers: readonly VapourLayer[],
  needs: Limits & MaterialFacts,
): Criterion[] {
  const whole = { en: 'total', de: 'insgesamt', actual: condensate, limit: needs.condensateLimits.rows.general };
  if (!condensate.value) return [whole];
  return [
    whole,
    { en: 'drying out', de: 'Austrocknung', actual: condensate, limit: evaporation },
    ...runOff(places, layers, needs),
    ...inWood(places, layers, needs),
  ];
}
