import {
  aggregate,
  because,
  branch,
  constant,
  formula,
  given,
  total,
  type Formula,
  type Quantity,
} from '@baubilanz/kernel';
import { snapped } from '@baubilanz/std-iso/internal';
import type { Source } from '../definitions.js';
import type { Bay } from './floor.js';
import type { SunlitWindow } from './windows.js';
import { SOLAR_CONTROL } from '../solar-control.js';

/** What both editions derive from the windows of a bay. */
export interface WindowShares {
  readonly windowArea: Quantity;
  /** f_WG. */
  readonly ofFloor: Quantity;
  readonly tiltedArea: Quantity;
  /** The next three are shares of the window area. */
  readonly solarControl: Quantity;
  readonly tilted: Quantity;
  readonly north: Quantity;
  /** S_vorh. */
  readonly solarInput: Quantity;
}

/** `isDim` tells whether a permanent device with this g_tot equals solar control glass. */
export function shareRule(source: Source, isDim: (gTotal: number) => boolean): (bay: Bay) => WindowShares {
  const define = source('table 8');
  const equation = source('equation 2');
  const allWindows = total(define('A_W m²', 'Window area', 'Fensterfläche', 'ΣA_w'));
  const ofFloor = formula(
    define('f_WG', 'Window share of the floor area', 'Grundflächenbezogener Fensterflächenanteil', 'A_W/A_G'),
    (windows: number, floor: number) => snapped(windows / floor),
  );
  const admitted = aggregate(
    equation('A_w·g_tot m²', 'Effective window area', 'Wirksame Fensterfläche', 'A_w·g_tot, times F_S where credited'),
    (factors: readonly number[]) => factors.reduce((product, factor) => product * factor, 1),
  );
  const solarInput = formula(
    equation('S_vorh', 'Solar input', 'Vorhandener Sonneneintragskennwert', 'Σ(A_w·g_tot)/A_G'),
    (floor: number, ...windows: number[]) => windows.reduce((sum, window) => sum + window, 0) / floor,
  );
  const COUNTS = ['', 'The window counts', 'Das Fenster zählt'] as const;
  const isSolarControl = formula(define(...COUNTS, 'g ≤ 0.4'), (g: number) => g <= SOLAR_CONTROL);
  const isDimmed = formula(define(...COUNTS, 'g_tot of a permanent device against 0.4'), (gTotal: number) =>
    isDim(snapped(gTotal)),
  );
  const isTilted = formula(define(...COUNTS, 'tilt ≤ 60°'), (aspect: string) => aspect === 'tilted');
  const isNorth = formula(
    define(...COUNTS, 'steep, from north-west to north-east'),
    (aspect: string) => aspect === 'north' || aspect === 'beside-north',
  );
  const ONCE = constant(
    source('table 8, footnote h')('', 'Its shade already counts by F_S', 'Seine Verschattung zählt schon mit F_S'),
    false,
  );
  const NO_AREA = constant(define('A_w m²', 'The window does not count', 'Das Fenster zählt nicht'), 0);
  const shareOf = (symbol: string, en: string, de: string): Formula<[number, number], number> =>
    formula(define(symbol, en, de, 'A/A_W'), (part: number, all: number) => (all === 0 ? 0 : part / all));
  const solarControlShare = shareOf('f', 'Share of solar control glass', 'Anteil des Sonnenschutzglases');
  const tiltedShare = shareOf('f_neig', 'Share of tilted windows', 'Anteil geneigter Fenster');
  const northShare = shareOf(
    'f_nord',
    'Share of north and shaded windows',
    'Anteil der Nord- und verschatteten Fenster',
  );

  const controlsSun = ({ g, gTotal, opening }: SunlitWindow): Quantity<boolean> => {
    const glass = isSolarControl(g);
    return !glass.value && opening.data.blind?.control === 'permanent' ? isDimmed(gTotal) : glass;
  };
  const getsLittleSun = ({ aspect, opening, shade }: SunlitWindow): Quantity<boolean> => {
    if (!opening.data.alwaysShaded) return isNorth(aspect);
    return shade ? because(ONCE, shade) : given(opening, 'alwaysShaded');
  };

  return ({ windows, floorArea }) => {
    const areaWhere = (counts: (window: SunlitWindow) => Quantity<boolean>): Quantity =>
      allWindows(windows.map((window) => branch(counts(window), (met) => (met ? window.area : NO_AREA))));
    const windowArea = allWindows(windows.map(({ area }) => area));
    const tiltedArea = areaWhere(({ aspect }) => isTilted(aspect));
    return {
      windowArea,
      ofFloor: ofFloor(windowArea, floorArea),
      tiltedArea,
      solarControl: solarControlShare(areaWhere(controlsSun), windowArea),
      tilted: tiltedShare(tiltedArea, windowArea),
      north: northShare(areaWhere(getsLittleSun), windowArea),
      solarInput: solarInput(
        floorArea,
        ...windows.map(({ area, gTotal, shade, opening }) =>
          admitted(shade ? [area, gTotal, shade] : [area, gTotal]).about(opening.data.id),
        ),
      ),
    };
  };
}
