import { because, child, constant, items, type LayerData, type Part, type SectionData } from '@baubilanz/kernel';
import { isMembrane, type Buildup, type FlagOf, type PropertyOf, type VapourLayer } from '@baubilanz/std-iso/internal';
import { METHOD, SURFACES } from './climate.js';

export interface MaterialFacts {
  readonly propertyOf: PropertyOf;
  readonly flagOf: FlagOf;
}

type Material = Part<LayerData | SectionData>;

// Our own bounds in W/(m·K), for materials that do not say what they are.
const BEST_SOLID = 0.07;
const WORST_WOOD = 0.25;

const LEAST_OUTER_SD = 0.1;
const OPEN_MEMBRANE = constant(
  {
    ...METHOD,
    symbol: 's_d',
    unit: 'm',
    en: 'Least equivalent thickness of a membrane outside the insulation',
    de: 'Kleinste anzusetzende diffusionsäquivalente Dicke einer Bahn außerhalb der Dämmung',
    evidence: 'unconfirmed',
  },
  LEAST_OUTER_SD,
);

/** The position of the layer with the greatest thermal resistance. */
export function mainInsulation(layers: readonly VapourLayer[]): number {
  const resistances = layers.map(({ resistance }) => resistance.value ?? 0);
  return resistances.lastIndexOf(Math.max(...resistances));
}

/** The section as the period method sets it. */
export function forPeriodMethod(buildup: Buildup): Buildup {
  const insulation = mainInsulation(buildup.layers);
  const layers = buildup.layers.map((layer, index) => {
    const { data } = layer.part;
    if (index <= insulation || !isMembrane(data) || (data.sd ?? 0) >= LEAST_OUTER_SD) return layer;
    const sd = because(OPEN_MEMBRANE, layer.least);
    return { ...layer, least: sd, greatest: sd };
  });
  return { ...buildup, ...SURFACES, layers };
}

export function insulates({ material }: VapourLayer, { flagOf, propertyOf }: MaterialFacts): boolean {
  return flagOf(material, 'insulation') ?? (propertyOf(material, 'conductivity').value ?? Infinity) <= BEST_SOLID;
}

/** Undefined where the material does not say, and conducts as wood does. */
export function woodOf(material: Material, { flagOf, propertyOf }: MaterialFacts): SectionData['wood'] {
  const conductivity = propertyOf(material, 'conductivity').value ?? 0;
  return flagOf(material, 'wood') ?? (conductivity > BEST_SOLID && conductivity <= WORST_WOOD ? undefined : 'none');
}

export function mayHoldWood({ part }: VapourLayer, facts: MaterialFacts): boolean {
  const materials = part.data.sections ? items(child(part, 'sections')) : [part];
  return materials.some((material) => woodOf(material, facts) !== 'none');
}

/** Undefined where the material does not say. */
export function absorbs({ part, material }: VapourLayer, { flagOf }: MaterialFacts): boolean | undefined {
  return flagOf(material, 'capillary') ?? (material.data.air || isMembrane(part.data) ? false : undefined);
}
