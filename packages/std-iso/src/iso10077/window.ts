import {
  aggregate,
  child,
  formula,
  given,
  items,
  procedure,
  total,
  type OpeningData,
  type Part,
  type Quantity,
} from '@baubilanz/kernel';

export interface WindowU {
  readonly u: Quantity;
  readonly glazedFraction: Quantity;
}

export type WindowUMethod = (
  opening: Part<Pick<OpeningData, 'width' | 'height' | 'frame' | 'glazing' | 'panel'>>,
) => WindowU;

type Opening = Parameters<WindowUMethod>[0];

const WINDOW = { clause: 'ISO 10077-1, 5.1', evidence: 'reproduced' } as const;
const AREA = { ...WINDOW, unit: 'm²' };
const EDGE = { ...WINDOW, symbol: 'l', unit: 'm', en: 'Visible edge', de: 'Sichtbarer Umfang' };
const product = (factors: readonly number[]): number => factors.reduce((result, factor) => result * factor, 1);

const rectangle = aggregate(
  { ...AREA, symbol: 'A', en: 'Area', de: 'Fläche', expression: 'width·height·count' },
  product,
);
const edgeOf = aggregate(
  { ...EDGE, expression: '2·(width + height)·count' },
  ([width = 0, height = 0, count = 1]: readonly number[]) => 2 * (width + height) * count,
);
const lessFrame = formula(
  {
    ...WINDOW,
    symbol: 'b',
    unit: 'm',
    en: 'Visible size of the pane',
    de: 'Sichtbares Maß der Scheibe',
    expression: 'size − 2·frame width',
  },
  (size: number, frame: number) => size - 2 * frame,
);
const infillArea = total({
  ...AREA,
  symbol: 'A',
  en: 'Visible area of the infill',
  de: 'Sichtbare Fläche der Füllung',
  expression: 'ΣA',
});
const infillEdge = total({ ...EDGE, expression: 'Σl' });
const infillLoss = formula(
  {
    ...WINDOW,
    symbol: 'H',
    unit: 'W/K',
    en: 'Loss through an infill and its edge',
    de: 'Verlust durch Füllung und Randverbund',
    expression: 'A·U + l·Ψ',
  },
  (area: number, u: number, edge: number, psi: number) => area * u + edge * psi,
);
const frameLoss = formula(
  {
    ...WINDOW,
    symbol: 'H_f',
    unit: 'W/K',
    en: 'Loss through the frame',
    de: 'Verlust durch den Rahmen',
    expression: '(A_w − A_g − A_p)·U_f',
  },
  (whole: number, glass: number, panel: number, u: number) => (whole - glass - panel) * u,
);
const meanU = formula(
  {
    ...WINDOW,
    symbol: 'U_w',
    unit: 'W/(m²·K)',
    en: 'U-value of the window or door',
    de: 'U-Wert des Fensters oder der Tür',
    expression: 'ΣH/A_w',
  },
  (area: number, ...losses: number[]) => losses.reduce((sum, loss) => sum + loss, 0) / area,
);
const glassShare = formula(
  { ...WINDOW, symbol: 'F_F', unit: '', en: 'Glazed fraction', de: 'Glasanteil', expression: 'A_g/A_w' },
  (glass: number, whole: number) => glass / whole,
);

/** Width, height and perhaps count of each visible rectangle. */
function sizesOf(opening: Opening, key: 'glazing' | 'panel'): Quantity[][] {
  const infill = child(opening, key);
  if (!infill.data) return [];
  if (infill.data.panes) {
    return items(child(infill, 'panes')).map((pane) => [
      given(pane, 'width'),
      given(pane, 'height'),
      ...(pane.data.count ? [given(pane, 'count')] : []),
    ]);
  }
  const frame = given(child(opening, 'frame'), 'width');
  return [[lessFrame(given(opening, 'width'), frame), lessFrame(given(opening, 'height'), frame)]];
}

function infillOf(opening: Opening, key: 'glazing' | 'panel'): { area: Quantity; losses: Quantity[] } {
  const sizes = sizesOf(opening, key);
  const area = infillArea(sizes.map(rectangle)).about(key);
  const infill = child(opening, key);
  return {
    area,
    losses: infill.data
      ? [infillLoss(area, given(infill, 'u'), infillEdge(sizes.map(edgeOf)), given(infill, 'psi')).about(key)]
      : [],
  };
}

/** The U-value of a window or door from its frame, glazing and panels, after ISO 10077-1. */
export const windowU: WindowUMethod = (opening) => {
  const area = rectangle([given(opening, 'width'), given(opening, 'height')]);
  const glass = infillOf(opening, 'glazing');
  const panel = infillOf(opening, 'panel');
  const frame = frameLoss(area, glass.area, panel.area, given(child(opening, 'frame'), 'u'));
  return { u: meanU(area, frame, ...glass.losses, ...panel.losses), glazedFraction: glassShare(glass.area, area) };
};

export const windowUMethod = procedure('iso10077.uValue', {}, () => windowU);
