import { aggregate, formula, gap, message, total, type Notice, type Quantity } from '@baubilanz/kernel';
import { reciprocalOfSum, sectionConductance, type Layer, type Section } from './layers.js';

export interface TotalResistance {
  readonly upper: Quantity;
  readonly lower: Quantity;
  readonly mean: Quantity;
}

const TOTAL = { unit: 'm²·K/W', clause: 'ISO 6946, 6.2', evidence: 'reproduced' } as const;
const WIDEST_RATIO = 1.5;
const MOST_PATHS = 4096;

const inSeries = total({
  ...TOTAL,
  symbol: 'R_T',
  en: 'Total resistance',
  de: 'Wärmedurchgangswiderstand',
  expression: 'R_si + ΣR + R_se',
  clause: 'ISO 6946, 6.1',
});
const alongPath = total({
  ...TOTAL,
  symbol: 'R_T,m',
  en: 'Total resistance through one section',
  de: 'Wärmedurchgangswiderstand eines Abschnitts',
  expression: 'R_si + ΣR + R_se',
});
const lowerBound = total({
  ...TOTAL,
  symbol: 'R″_T',
  en: 'Lower bound of the total resistance',
  de: 'Unterer Grenzwert des Wärmedurchgangswiderstands',
  expression: 'R_si + ΣR + R_se',
});
const upperBound = aggregate(
  {
    ...TOTAL,
    symbol: 'R′_T',
    en: 'Upper bound of the total resistance',
    de: 'Oberer Grenzwert des Wärmedurchgangswiderstands',
    expression: '1/Σ(f/R_T,m)',
  },
  reciprocalOfSum,
);
const crossingShare = formula(
  {
    ...TOTAL,
    symbol: 'f',
    unit: '',
    en: 'Share of a crossing',
    de: 'Flächenanteil einer Kreuzung',
    expression: 'f₁·f₂',
  },
  (first: number, second: number) => first * second,
);

const MEAN = {
  ...TOTAL,
  symbol: 'R_T',
  en: 'Total resistance',
  de: 'Wärmedurchgangswiderstand',
  expression: '(R′_T + R″_T)/2',
};
const midway = (upper: number, lower: number): number => (upper + lower) / 2;
const meanOfBounds = formula(MEAN, midway);
const meanOfFarBounds = formula(
  {
    ...MEAN,
    en: 'Total resistance from bounds too far apart',
    de: 'Wärmedurchgangswiderstand aus zu weit entfernten Grenzwerten',
    evidence: 'unconfirmed',
  },
  midway,
);

const boundsTooFar = message('warning', 'bounds-too-far-apart', (ratio: number) => ({
  en: `The upper bound of the resistance is ${ratio.toFixed(2)} times the lower. ISO 6946 holds up to 1.5; give "u" from a numerical calculation.`,
  de: `Der obere Grenzwert des Widerstands ist das ${ratio.toFixed(2).replace('.', ',')}-Fache des unteren. ISO 6946 gilt bis 1,5; geben Sie „u“ aus einer numerischen Berechnung an.`,
}));
const tooManyPaths = message('warning', 'too-many-sections', () => ({
  en: `The framed layers cross in more than ${MOST_PATHS} ways. Give "u" instead.`,
  de: `Die inhomogenen Schichten kreuzen sich auf mehr als ${MOST_PATHS} Arten. Geben Sie stattdessen „u“ an.`,
}));

/** Framed layers with the same shares lie behind one another, unless marked as crossed. All others cross. */
function framingsOf(layers: readonly Layer[]): Layer[][] {
  const framings: Layer[][] = [];
  for (const layer of layers) {
    if (layer.sections.length === 0) continue;
    const inLine = ([first]: Layer[]): boolean =>
      first?.sections.length === layer.sections.length &&
      first.sections.every(({ share }, index) => share.value === layer.sections[index]?.share.value);
    const framing = layer.part.data.crossed ? undefined : framings.findLast(inLine);
    if (framing) framing.push(layer);
    else framings.push([layer]);
  }
  return framings;
}

interface Path {
  readonly share: Quantity;
  readonly resistances: readonly Quantity[];
}

function pathsThrough(framing: readonly Layer[]): Path[] {
  return (framing[0]?.sections ?? []).map(({ share }: Section, index) => ({
    share,
    resistances: framing.flatMap(({ sections }) => sections[index]?.resistance ?? []),
  }));
}

function cross(first: readonly Path[], second: readonly Path[]): Path[] {
  return first.flatMap((one) =>
    second.map((other) => ({
      share: crossingShare(one.share, other.share),
      resistances: [...one.resistances, ...other.resistances],
    })),
  );
}

/** The resistance from air to air: `inner`, the layers, then `outer`. */
export function totalResistance(
  inner: Quantity,
  layers: readonly Layer[],
  outer: readonly Quantity[],
  path: string,
  warnings: Notice[],
): TotalResistance {
  const series = [inner, ...layers.map(({ resistance }) => resistance), ...outer];
  const framings = framingsOf(layers);
  if (framings.length === 0) {
    const sum = inSeries(series);
    return { upper: sum, lower: sum, mean: sum };
  }
  const lower = lowerBound(series);
  if (framings.reduce((count, [first]) => count * (first?.sections.length ?? 1), 1) > MOST_PATHS) {
    const unknown = gap(tooManyPaths(path));
    return { upper: unknown, lower, mean: unknown };
  }
  const uniform = layers.filter(({ sections }) => sections.length === 0).map(({ resistance }) => resistance);
  const paths = framings.map(pathsThrough).reduce(cross);
  const upper = upperBound(
    paths.map(({ share, resistances }) =>
      sectionConductance(share, alongPath([inner, ...uniform, ...resistances, ...outer])),
    ),
  );
  const ratio = (upper.value ?? 1) / (lower.value ?? 1);
  if (ratio > WIDEST_RATIO) warnings.push(boundsTooFar(path, ratio));
  return { upper, lower, mean: (ratio > WIDEST_RATIO ? meanOfFarBounds : meanOfBounds)(upper, lower) };
}
