import { child, formula, given, total, type Building, type Quantity } from '@baubilanz/kernel';
import type { Element } from '@baubilanz/std-iso/internal';
import type { Clause } from '../../works/logic.js';
import { requirementsInputs } from './inputs.js';

const WIDTH = 5;

export const isSlab = ({ opening, surface: { data } }: Element): boolean =>
  !opening && data.kind === 'floor' && data.boundary === 'ground';

/** Of one slab, where all of them form a rectangle of that area and exposed perimeter. */
function edgeArea(area: number, perimeter: number, allArea: number, allPerimeter: number): number {
  const quarter = allPerimeter / 4;
  const side = Math.sqrt(allArea);
  // A perimeter too short for a rectangle belongs to an attached building, which has fewer corners.
  const shortSide = quarter > side ? quarter - Math.sqrt(quarter ** 2 - allArea) : side;
  if (shortSide <= 2 * WIDTH) return area;
  if (allPerimeter === 0) return 0;
  const corners = 4 * WIDTH ** 2 * Math.min(1, quarter / side);
  return Math.min(area, perimeter * (WIDTH - corners / allPerimeter));
}

/** The area of each slab that lies within 5 m of the building's edge. */
export function edgeAreasUnder(
  rule: Clause,
): (slabs: readonly Element[], building: Building) => Map<Element, Quantity> {
  const names = ['Slab within 5 m of the edge', 'Bodenplatte bis 5 m vom Rand'] as const;
  const ofRectangle = formula(
    rule.ourReading.define(...names, '5·P − 100 of a rectangle, shared by P', 'm²'),
    edgeArea,
  );
  const sumOfAreas = total(rule.define('Area of all slabs', 'Fläche aller Bodenplatten', 'ΣA', 'm²'));
  const sumOfEdges = total(rule.define('Perimeter of all slabs', 'Umfang aller Bodenplatten', 'ΣP', 'm'));
  return (slabs, building) => {
    const stated = child(requirementsInputs(building), 'slabEdgeAreas');
    const edgeOf = ({ surface }: Element): Quantity => given(surface, 'perimeter');
    const [allArea, allEdges] = [sumOfAreas(slabs.map(({ area }) => area)), sumOfEdges(slabs.map(edgeOf))];
    return new Map(
      slabs.map((slab) => [
        slab,
        stated.data && Object.hasOwn(stated.data, slab.id)
          ? given(stated, slab.id)
          : ofRectangle(slab.area, edgeOf(slab), allArea, allEdges).about(slab.id),
      ]),
    );
  };
}
