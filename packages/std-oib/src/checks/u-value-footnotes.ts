import { formula, type Quantity } from '@baubilanz/kernel';
import type { Element, WindowUMethod } from '@baubilanz/std-iso/internal';
import type { URow } from './u-value-table.js';

const SMALL_SHARE = 0.02;

/** Footnote 3: the rows whose limit may be exceeded for a stated reason, even in a new building. */
export const FOR_FUNCTION: readonly URow[] = ['window, dwelling', 'window, other use', 'gate'];

/** Footnotes 2, 6 and 8: a frame round one pane is rated at the test size. Any other U-value is taken as stated. */
export function ratedU({ opening, u }: Element, row: URow, windowU: WindowUMethod): Quantity {
  if (!opening || row.startsWith('glazing')) return u;
  const { kind, frame, glazing, panel } = opening.data;
  if (!glazing || glazing.panes || panel) return u;
  const [width, height] = kind === 'gate' ? [2, 2.18] : kind === 'door' ? [1.48, 2.18] : [1.23, 1.48];
  return windowU({
    data: { width, height, frame, glazing },
    path: opening.path,
    prescribedBy: 'OIB-RL 6:2023 Punkt 4.4.1, Prüfnormmaß',
  }).u;
}

export const doubled = formula(
  {
    symbol: 'U_zul',
    unit: 'W/(m²·K)',
    en: 'Permitted U-value of a small area',
    de: 'Zulässiger U-Wert einer Kleinfläche',
    expression: '2·U_zul, for 2 % of the area of its row',
    clause: 'OIB-RL 6:2023 Punkt 4.4.1 Fußnote 1',
    evidence: 'text',
  },
  (limit: number) => 2 * limit,
);

/** An element with its row of the table, and its U-value and limit as they are compared. */
export interface Rated {
  readonly element: Element;
  readonly row: URow;
  readonly u: Quantity;
  readonly limit: Quantity;
}

export function exceeds({ u, limit }: Rated, factor = 1): boolean {
  return (u.value ?? 0) > factor * (limit.value ?? Infinity);
}

/**
 * Footnote 1: the elements above their limit that fit into 2 % of the area of their row. Those that the doubled limit
 * can save come first, and among them the smallest.
 */
export function smallAreas(
  rated: readonly Rated[],
  all: readonly { element: Element; row: URow | undefined }[],
): Set<Element> {
  const above = rated.filter(
    (entry) => !entry.element.opening && entry.element.surface.data.boundary !== 'heated' && exceeds(entry),
  );
  const small = new Set<Element>();
  if (above.length === 0) return small;
  const room = new Map<URow | undefined, number>();
  for (const { element, row } of all) room.set(row, (room.get(row) ?? 0) + SMALL_SHARE * (element.area.value ?? 0));
  const areaOf = ({ element }: Rated): number => element.area.value ?? element.surface.data.area;
  above.sort(
    (a, b) =>
      Number(exceeds(a, 2)) - Number(exceeds(b, 2)) ||
      areaOf(a) - areaOf(b) ||
      a.element.id.localeCompare(b.element.id),
  );
  for (const entry of above) {
    const left = (room.get(entry.row) ?? 0) - areaOf(entry);
    room.set(entry.row, left);
    if (left > -1e-9) small.add(entry.element);
  }
  return small;
}
