import { formula, given, procedure, total, type Quantity, type Surface, type SurfaceData } from '@baubilanz/kernel';

export type FloorKind = 'slab' | 'heated-basement' | 'over-basement' | 'over-crawl-space';

/** B′ of each kind of floor that the building has. */
export type FloorDimensions = ReadonlyMap<FloorKind, Quantity>;

export function floorKindOf({ kind, boundary, depth }: SurfaceData): FloorKind | undefined {
  if (kind !== 'floor') return undefined;
  if (boundary === 'ground') return depth ? 'heated-basement' : 'slab';
  if (boundary === 'basement' || boundary === 'underground-garage') return 'over-basement';
  return boundary === 'crawl-space' ? 'over-crawl-space' : undefined;
}

const SUM = { clause: 'ISO 13370, 8.1', evidence: 'secondary' } as const;
const floorArea = total({
  ...SUM,
  symbol: 'A_G',
  unit: 'm²',
  en: 'Area of all floors of this kind',
  de: 'Fläche aller Böden dieser Art',
  expression: 'ΣA',
});
const exposedPerimeter = total({
  ...SUM,
  symbol: 'P',
  unit: 'm',
  en: 'Their exposed perimeter',
  de: 'Ihr exponierter Umfang',
  expression: 'ΣP',
});

/** Stands for B′ where no edge is exposed, and beyond it. */
const WIDEST_FLOOR = 1000;

const characteristicDimension = formula(
  {
    symbol: 'B′',
    unit: 'm',
    en: 'Characteristic dimension of the floor',
    de: 'Charakteristisches Bodenplattenmaß',
    expression: 'A/(0.5·P)',
    clause: 'ISO 13370, 8.1',
    evidence: 'reproduced',
  },
  (area: number, perimeter: number) =>
    perimeter > 0 ? Math.min(WIDEST_FLOOR, area / (0.5 * perimeter)) : WIDEST_FLOOR,
);

export const floorDimensions = procedure('iso13370.floorDimensions', {}, (_, { building }): FloorDimensions => {
  const byKind = new Map<FloorKind, Surface[]>();
  for (const surface of building.surfaces) {
    const kind = floorKindOf(surface.data);
    if (kind && !byKind.get(kind)?.push(surface)) byKind.set(kind, [surface]);
  }
  const dimensions = new Map<FloorKind, Quantity>();
  for (const [kind, floors] of byKind) {
    const area = floorArea(floors.map((floor) => given(floor, 'area')));
    dimensions.set(
      kind,
      characteristicDimension(area, exposedPerimeter(floors.map((floor) => given(floor, 'perimeter')))),
    );
  }
  return dimensions;
});
