import type { Quantity, SurfaceData } from '@baubilanz/kernel';
import type { HeatFlow, Tables } from './tables.js';

/** Where a construction stands, which settles its surface resistances. */
export type Placement = Pick<SurfaceData, 'kind' | 'boundary' | 'tilt' | 'adjacent'>;

// ISO 6946, table 1: heat flow within 30° of the horizontal counts as horizontal.
const STEEP = 60;

export function heatFlowOf({ kind, tilt = kind === 'wall' ? 90 : 0 }: Placement): HeatFlow {
  if (tilt >= STEEP) return 'horizontal';
  return kind === 'floor' ? 'down' : 'up';
}

/** What lies beyond the last layer: the surface resistance, and the roof space where it counts as a layer. */
export function outerResistances(placement: Placement, tables: Tables): Quantity[] {
  const { boundary, adjacent } = placement;
  if (adjacent?.roof) return [tables.attic.rows[adjacent.roof], tables.outside.rows.outside];
  if (boundary === 'outside' || boundary === 'ground') return [tables.outside.rows[boundary]];
  return [tables.inside.rows[heatFlowOf(placement)]];
}
