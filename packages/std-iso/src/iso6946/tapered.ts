import { formula, gap, given, message, total, type LayerData, type Quantity } from '@baubilanz/kernel';
import type { Layer } from './layers.js';

type Shape = NonNullable<LayerData['taper']>;

const TAPERED = { clause: 'ISO 6946, annex C', evidence: 'secondary' } as const;

const mixedShapes = message('warning', 'tapers-differ', () => ({
  en: 'The tapered layers of one construction must have the same shape. Divide the roof into surfaces that do.',
  de: 'Die Keilschichten eines Aufbaus müssen dieselbe Form haben. Teilen Sie das Dach in entsprechende Flächen.',
}));

const wedge = total({
  ...TAPERED,
  symbol: 'R_1',
  unit: 'm²·K/W',
  en: 'Greatest resistance of the taper',
  de: 'Größter Wärmedurchlasswiderstand der Keilschicht',
  expression: 'ΣR',
});

// Each is the mean of 1/(R_0 + R_1·x) over the shape, with x the share of the greatest thickness.
const meanOverShape = formula(
  {
    ...TAPERED,
    symbol: 'U',
    unit: 'W/(m²·K)',
    en: 'U-value with a tapered layer',
    de: 'U-Wert mit Keilschicht',
    expression:
      'with L = ln(1 + R_1/R_T): rectangle L/R_1; thickest at the apex 2·((1 + R_T/R_1)·L − 1)/R_1; thinnest there 2·(1 − R_T·L/R_1)/R_1',
  },
  (rest: number, greatest: number, shape: Shape) => {
    const logarithm = Math.log1p(greatest / rest);
    if (shape === 'rectangle') return logarithm / greatest;
    const narrowing =
      shape === 'triangle-thickest-at-apex' ? (1 + rest / greatest) * logarithm - 1 : 1 - (rest / greatest) * logarithm;
    return (2 * narrowing) / greatest;
  },
);

/** `rest` is the total resistance of everything but the tapered layers. */
export function taperedU(rest: Quantity, first: Layer, all: readonly Layer[]): Quantity {
  const odd = all.find(({ part }) => part.data.taper !== first.part.data.taper);
  if (odd) return gap(mixedShapes(odd.part.path));
  return meanOverShape(rest, wedge(all.map(({ resistance }) => resistance)), given(first.part, 'taper'));
}
