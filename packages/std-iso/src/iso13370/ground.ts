import { aggregate, child, fixed, given, provide, token, type Quantity, type Surface } from '@baubilanz/kernel';
import { elements, type Element } from '../envelope/elements.js';
import { floorDimensions, floorKindOf } from './floors.js';
import * as ground from './formulas.js';
import { groundU } from './tokens.js';

/** The steady U-value of an element together with the ground; undefined where ISO 13370 has no rule for it. */
export type GroundUMethod = (element: Element) => Quantity | undefined;

interface Setting {
  readonly soil: Quantity;
  readonly wall: Quantity;
  readonly dimension: Quantity;
}

const thinnestFloor = aggregate(
  {
    symbol: 'd_t',
    unit: 'm',
    en: 'Equivalent thickness of the basement floor',
    de: 'Wirksame Gesamtdicke des Kellerbodens',
    expression: 'min(d_t)',
    clause: 'ISO 13370, heated basement',
    evidence: 'unconfirmed',
  },
  (thicknesses: readonly number[]) => thicknesses.reduce((least, thickness) => Math.min(least, thickness)),
);

function onGround(surface: Surface, u: Quantity, { soil, wall, dimension }: Setting): Quantity {
  const thickness = ground.floorThickness(wall, soil, u);
  if (surface.data.depth)
    return ground.slabU(soil, dimension, ground.sunkThickness(thickness, given(surface, 'depth')));
  const plain = ground.slabU(soil, dimension, thickness);
  if (!surface.data.edgeInsulation) return plain;
  const edge = child(surface, 'edgeInsulation');
  const psi = ground.edgeTransmittance(
    soil,
    thickness,
    given(edge, 'position'),
    given(edge, 'extent'),
    given(edge, 'thickness'),
    given(edge, 'conductivity'),
  );
  return ground.withEdgeInsulation(plain, psi, dimension);
}

function overSpace(surface: Surface, u: Quantity, { soil, wall, dimension }: Setting): Quantity {
  const space = child(surface, 'adjacent');
  const [wallU, height] = [given(space, 'wallU'), given(space, 'height')];
  const thickness = ground.floorThickness(wall, soil, given(space, 'floorU'));
  if (surface.data.boundary === 'crawl-space') {
    return ground.overVoid(
      u,
      ground.crawlSpaceLoss(ground.slabU(soil, dimension, thickness), wallU, height, given(space, 'vents'), dimension),
    );
  }
  const depth = given(space, 'depth');
  const floor = ground.slabU(soil, dimension, ground.sunkThickness(thickness, depth));
  const sunkWall = ground.basementWallU(soil, depth, thickness, ground.wallThickness(soil, wallU));
  return ground.overVoid(u, ground.basementLoss(floor, sunkWall, wallU, depth, height, dimension));
}

/** A method may set a thickness for documents that state none. */
export const usualWallThickness = fixed(token<Quantity | null>('iso13370.usualWallThickness'), null);

export const groundUMethod = provide(
  groundU,
  { elements, floorDimensions, usualWallThickness },
  (needs, { building }): GroundUMethod => {
    const soil = given(child(building.site, 'ground'), 'conductivity', ground.SOIL_CONDUCTIVITY);
    const wall = given(building.whole, 'wallThickness', needs.usualWallThickness ?? undefined);
    let basementFloors: Quantity[] | undefined;

    return ({ surface, opening, u }) => {
      const { kind, boundary } = surface.data;
      if (opening || boundary === 'underground-garage') return undefined;
      if (kind === 'wall' && boundary === 'ground') {
        basementFloors ??= needs.elements
          .filter((floor) => !floor.opening && floorKindOf(floor.surface.data) === 'heated-basement')
          .map((floor) => ground.floorThickness(wall, soil, floor.u));
        const own = ground.wallThickness(soil, u);
        return ground.basementWallU(
          soil,
          given(surface, 'depth'),
          basementFloors.length > 0 ? thinnestFloor(basementFloors) : own,
          own,
        );
      }
      const floorKind = floorKindOf(surface.data);
      const dimension = floorKind && needs.floorDimensions.get(floorKind);
      return dimension && (boundary === 'ground' ? onGround : overSpace)(surface, u, { soil, wall, dimension });
    };
  },
);
