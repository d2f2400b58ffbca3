import { table, type SurfaceData } from '@baubilanz/kernel';
import { isGlazed, type Element } from '@baubilanz/std-iso/internal';

/** The rows of Punkt 4.4.1 of 2023 that have a limit. */
export const U_LIMITS = {
  'wall, outside': 0.35,
  'wall, attic': 0.35,
  'wall, unheated': 0.6,
  'wall, ground': 0.4,
  'wall, other-unit': 1.3,
  'wall, other-building': 0.5,
  'window, dwelling': 1.4,
  'window, other use': 1.7,
  'glazing, upright': 1.7,
  'glazing, sloping': 2,
  'glazing, unheated': 2.5,
  'roof window': 1.7,
  'door, outside': 1.7,
  'door, unheated': 2.5,
  gate: 2.5,
  roof: 0.2,
  'slab, unheated': 0.4,
  'slab, other-unit': 0.9,
  'slab, outside': 0.2,
  'slab, garage': 0.3,
  'slab, ground': 0.4,
};

export type URow = keyof typeof U_LIMITS;

export const uLimits = table<URow, number>(
  'oib.uLimits',
  {
    symbol: 'U_zul',
    unit: 'W/(m²·K)',
    en: 'Permitted U-value',
    de: 'Zulässiger U-Wert',
    clause: 'OIB-RL 6, as Punkt 4.4.1 of 2023',
    evidence: 'unconfirmed',
  },
  U_LIMITS,
  'limit',
);

// A roof steeper than this counts as a wall.
const STEEPEST_ROOF = 60;

/** Between heated rooms with no word on whose they are, the strictest row stands for the others. */
function opaqueRow({ kind, boundary, adjacent }: SurfaceData, tilt: number): URow | undefined {
  const wall = kind === 'wall' || (kind === 'roof' && tilt > STEEPEST_ROOF);
  if (boundary === 'heated') {
    if (adjacent?.neighbour === 'same-unit') return undefined;
    return wall ? `wall, ${adjacent?.neighbour ?? 'other-building'}` : 'slab, other-unit';
  }
  if (wall)
    return boundary === 'outside' || boundary === 'attic' || boundary === 'ground'
      ? `wall, ${boundary}`
      : 'wall, unheated';
  if (boundary === 'attic' || (boundary === 'outside' && kind !== 'floor')) return 'roof';
  if (boundary === 'outside' || boundary === 'ground') return `slab, ${boundary}`;
  return boundary === 'garage' || boundary === 'underground-garage' ? 'slab, garage' : 'slab, unheated';
}

/** Undefined where the table sets no limit. */
export function rowOf(element: Element, dwelling: boolean): URow | undefined {
  const { opening, surface } = element;
  if (!opening) return opaqueRow(surface.data, surface.tilt);
  const { kind } = opening.data;
  const { boundary } = surface.data;
  if (boundary === 'heated') return undefined;
  if (boundary !== 'outside') {
    if (!isGlazed(element)) return 'door, unheated';
    return surface.tilt > STEEPEST_ROOF ? 'glazing, unheated' : undefined;
  }
  if (kind === 'gate') return 'gate';
  if (kind === 'dome' || kind === 'glass-roof') return surface.tilt === 90 ? 'glazing, upright' : 'glazing, sloping';
  if (kind === 'door' && !isGlazed(element)) return 'door, outside';
  if (kind === 'window' && surface.data.kind !== 'wall')
    return surface.data.kind === 'floor' ? 'glazing, sloping' : 'roof window';
  return dwelling ? 'window, dwelling' : 'window, other use';
}
