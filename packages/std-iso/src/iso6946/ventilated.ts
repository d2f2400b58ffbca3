import { aggregate, formula, type Quantity } from '@baubilanz/kernel';
import type { Layer } from './layers.js';

const SLIGHTLY_VENTILATED = { unit: 'm²·K/W', clause: 'ISO 6946:1996, 5.3', evidence: 'secondary' } as const;
const LARGEST_OUTER_LEAF = 0.15;

const halved = formula(
  {
    ...SLIGHTLY_VENTILATED,
    symbol: 'R_g',
    en: 'Resistance of a slightly ventilated air layer',
    de: 'Wärmedurchlasswiderstand einer schwach belüfteten Luftschicht',
    expression: 'R/2',
  },
  (stillAir: number) => stillAir / 2,
);

const outerLeaf = aggregate(
  {
    ...SLIGHTLY_VENTILATED,
    symbol: 'R_a',
    en: 'Resistance outside a slightly ventilated air layer',
    de: 'Wärmedurchlasswiderstand außerhalb einer schwach belüfteten Luftschicht',
    expression: 'min(ΣR, 0.15)',
  },
  (resistances: readonly number[]) =>
    Math.min(
      LARGEST_OUTER_LEAF,
      resistances.reduce((sum, resistance) => sum + resistance, 0),
    ),
);

/** The layers up to a slightly ventilated cavity, and what stands for the cavity and the leaf outside it. */
export function cutAtCavity(layers: readonly Layer[]): { layers: readonly Layer[]; beyond: Quantity[] } {
  const position = layers.findIndex(({ part }) => part.data.air === 'slightly-ventilated');
  const cavity = position < 0 ? undefined : layers[position];
  if (!cavity) return { layers, beyond: [] };
  const leaf = layers.slice(position + 1).map(({ resistance }) => resistance);
  return { layers: layers.slice(0, position), beyond: [halved(cavity.resistance), outerLeaf(leaf)] };
}
