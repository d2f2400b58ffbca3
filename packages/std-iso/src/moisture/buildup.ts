import {
  aggregate,
  child,
  constant,
  formula,
  given,
  items,
  procedure,
  total,
  type Label,
  type LayerData,
  type Part,
  type Quantity,
  type SectionData,
} from '@baubilanz/kernel';
import { isMembrane } from '../iso6946/layers.js';
import type { Placement } from '../iso6946/placement.js';
import { layeredU } from '../iso6946/u-value.js';
import { layeredUMethod, type LayeredU } from '../iso6946/layered-u.js';
import { materials, materialsWith, type Materials } from '../materials/lookup.js';
import type { Resistances } from './grid.js';

export type Layered = Part<{ readonly layers: readonly LayerData[] }>;

/** A layer as vapour sees it. */
export interface VapourLayer {
  readonly part: Part<LayerData>;
  readonly name: Label;
  /** The layer itself, or the bay of a framed one. */
  readonly material: Part<LayerData | SectionData>;
  readonly resistance: Quantity;
  /** The equivalent air layer thickness, at both ends of the material's range. */
  readonly least: Quantity;
  readonly greatest: Quantity;
}

/** The section through the bays, from the inside to the first ventilated layer. */
export interface Buildup {
  readonly layers: readonly VapourLayer[];
  /** Of the whole component, frames included. */
  readonly u: Quantity;
  readonly inner: Quantity;
  readonly outer: Quantity;
}

const RESISTANCE = { symbol: 'R', unit: 'm²·K/W', clause: 'ISO 13788, 6.4', evidence: 'reproduced' } as const;
export const SD = {
  symbol: 's_d',
  unit: 'm',
  en: 'Equivalent air layer thickness',
  de: 'Diffusionsäquivalente Luftschichtdicke',
  clause: 'ISO 13788, 6.4',
  evidence: 'reproduced',
} as const;

const OF_MEMBRANE = constant({ ...RESISTANCE, en: 'Resistance of a membrane', de: 'Widerstand einer Folie' }, 0);
const OF_AIR = constant(
  {
    ...SD,
    en: 'Equivalent thickness of an air layer, whatever its width',
    de: 'Diffusionsäquivalente Dicke einer Luftschicht, gleich welcher Breite',
    clause: 'ISO 13788, 4.1',
    evidence: 'secondary',
  },
  0.01,
);
const ofSolid = formula({ ...SD, expression: 'μ·d' }, (factor: number, thickness: number) => factor * thickness);
const beyond = total({
  ...RESISTANCE,
  en: 'Resistance beyond the last layer',
  de: 'Widerstand nach der letzten Schicht',
});
const inSeries = aggregate(
  { ...RESISTANCE, en: 'Resistances from air to air', de: 'Widerstände von Luft zu Luft' },
  (all: readonly number[]): Resistances => ({ inner: all[0] ?? 0, layers: all.slice(1, -1), outer: all.at(-1) ?? 0 }),
);

function isVentilated({ data }: Part<LayerData>): boolean {
  return data.air === 'well-ventilated' || data.air === 'slightly-ventilated';
}

function bayOf(layer: Part<LayerData>): Part<LayerData | SectionData> {
  return items(child(layer, 'sections')).toSorted((a, b) => b.data.share - a.data.share)[0] ?? layer;
}

function labelOf(name: string | Label | undefined, part: Part<LayerData>, index: number): Label {
  if (typeof name === 'string') return { en: name, de: name };
  // Two names share a cell, so those of the catalogue lose their particulars.
  if (name) return { en: name.en.replace(/[,:] .*/, ''), de: name.de.replace(/[,:] .*/, '') };
  const [en, de] = part.data.air
    ? ['air', 'Luft']
    : isMembrane(part.data)
      ? ['membrane', 'Folie']
      : ['layer', 'Schicht'];
  return { en: `${en} ${index + 1}`, de: `${de} ${index + 1}` };
}

function buildupOf(construction: Layered, rated: LayeredU, { propertyOf, nameOf }: Materials): Buildup {
  const parts = items(child(construction, 'layers'));
  const open = parts.findIndex(isVentilated);
  const layers = (open < 0 ? parts : parts.slice(0, open)).map((part, index): VapourLayer => {
    const thermal = rated.layers.find((layer) => layer.part.path === part.path);
    const material = bayOf(part);
    const sdAt = (end: 'least' | 'greatest'): Quantity => {
      if (part.data.sd !== undefined) return given(part, 'sd');
      // A framed layer may state the factor of its bays itself.
      const source = part.data.vapourResistanceFactor && !material.data.vapourResistanceFactor ? part : material;
      if (source.data.air && source.data.vapourResistanceFactor === undefined) return OF_AIR;
      const factor = propertyOf(source, 'vapourResistanceFactor', end);
      return ofSolid(factor, given(part, 'thickness')).about(material.data.name ?? part.path);
    };
    const resistance = thermal?.sections[0]?.resistance ?? thermal?.resistance ?? OF_MEMBRANE;
    const name = labelOf(nameOf(part) ?? nameOf(material), part, index);
    return { part, name, material, resistance, least: sdAt('least'), greatest: sdAt('greatest') };
  });
  return { layers, u: rated.u, inner: rated.inner, outer: beyond(rated.outer) };
}

export type BuildupMethod = (construction: Layered, placement: Placement) => Buildup;

/** For use without an engine: wrap the layers in `standalone`. */
export function vapourBuildup(
  construction: Layered,
  placement: Placement,
  known: Materials = materialsWith([]),
): Buildup {
  return buildupOf(construction, layeredU(construction, placement, known.propertyOf), known);
}

export const vapourBuildupMethod = procedure(
  'iso13788.buildup',
  { layeredUMethod, materials },
  (needs): BuildupMethod =>
    (construction, placement) =>
      buildupOf(construction, needs.layeredUMethod(construction, placement), needs.materials),
);

/** Whether any solid layer has a resistance to vapour. A membrane alone may be listed for other reasons. */
export function hasVapourData({ layers }: Buildup): boolean {
  return layers.some(
    ({ material, resistance, least }) => !material.data.air && resistance.value !== 0 && least.value !== undefined,
  );
}

export function resistancesOf({ inner, layers, outer }: Buildup): Quantity<Resistances> {
  return inSeries([inner, ...layers.map(({ resistance }) => resistance), outer]);
}
