// Worked from the formulas of ISO 13370, for a floor of 80 m² with a perimeter of 40 m (B′ = 4 m), walls of 0.3 m and
// soil of λ = 2. No published case checks them, so each also has physical bounds.
import { elements, groundUMethod } from '@baubilanz/std-iso/internal';
import { describe, expect, it } from 'vitest';
import { engine, withSurfaces } from './setup.js';

const { log, PI } = Math;

/** Of the first surface, with the ground. */
function groundU(...surfaces) {
  const document = withSurfaces(surfaces, ({ building }) => (building.wallThickness = 0.3));
  return engine.evaluate(document, groundUMethod)(engine.evaluate(document, elements)[0])?.value;
}

const floor = (extra) => ({ kind: 'floor', boundary: 'ground', area: 80, perimeter: 40, u: 2, ...extra });
const wall = (extra) => ({ kind: 'wall', boundary: 'ground', area: 80, depth: 2, u: 0.5, ...extra });
// With U = 2 the floor has d_t = 0.3 + 2 · (0.5 + 0.04) = 1.38 m.
const thinFloor = (thickness) => (4 / (4 * PI + thickness)) * log((4 * PI) / thickness + 1);

function expectFalling(values) {
  values.slice(1).forEach((value, index) => expect(value).toBeLessThan(values[index]));
  expect(values.at(-1)).toBeGreaterThan(0);
}

describe('a slab', () => {
  it('follows the logarithmic form while d_t is below B′', () => {
    expect(groundU(floor())).toBeCloseTo(thinFloor(1.38), 10);
  });

  it('follows the linear form when well insulated', () => {
    expect(groundU(floor({ u: 0.2 }))).toBeCloseTo(2 / (0.457 * 4 + 10.38), 10);
  });

  it('hardly jumps where the two forms meet', () => {
    const [below, above] = [3.999, 4.001].map((thickness) => groundU(floor({ u: 2 / (thickness - 0.38) })));
    expect(Math.abs(below / above - 1)).toBeLessThan(0.002);
  });

  it('loses less than in the open air, and less the shorter its exposed edge', () => {
    expectFalling([2, ...[400, 40, 10, 0].map((perimeter) => groundU(floor({ perimeter })))]);
  });

  it('shares B′ with the other slabs', () => {
    const parts = [floor({ area: 30, perimeter: 0 }), floor({ area: 50 })];
    expect(groundU(...parts)).toBeCloseTo(thinFloor(1.38), 10);
  });

  it('is undetermined without its perimeter', () => {
    expect(groundU(floor({ perimeter: undefined }))).toBeUndefined();
  });
});

describe('edge insulation', () => {
  const edged = (position, extent, conductivity = 0.04) =>
    groundU(floor({ edgeInsulation: { position, extent, thickness: 0.08, conductivity } }));

  // It adds R′ = 0.08/0.04 − 0.08/2 = 1.96, so d′ = 3.92 m.
  it.each([
    ['horizontal', (-2 / PI) * (log(1 / 1.38 + 1) - log(1 / 5.3 + 1))],
    ['vertical', (-2 / PI) * (log(2 / 1.38 + 1) - log(2 / 5.3 + 1))],
  ])('of 1 m, %s, acts along the perimeter', (position, psi) => {
    expect(edged(position, 1)).toBeCloseTo(thinFloor(1.38) + (psi * 40) / 80, 10);
  });

  it('helps more the further it reaches, but less than the same layer under the whole slab', () => {
    const reaches = [0.25, 0.5, 1].map((extent) => edged('horizontal', extent));
    expectFalling([groundU(floor()), ...reaches, groundU(floor({ u: 1 / 2.5 }))]);
  });

  it('does nothing if it conducts like the soil', () => {
    expect(edged('vertical', 1, 2)).toBeCloseTo(thinFloor(1.38), 10);
  });
});

describe('a heated basement', () => {
  it('adds half its depth to the thickness of the floor', () => {
    expect(groundU(floor({ depth: 2 }))).toBeCloseTo(thinFloor(2.38), 10);
  });

  // The wall has d_w = 2 · (2 + 0.04) = 4.08 m.
  it.each([
    ['the floor', 2, 1.38],
    ['the wall', 0.2, 4.08],
  ])('rates its wall with the lesser thickness, that of %s', (_, u, lesser) => {
    const expected = (4 / (2 * PI)) * (1 + (0.5 * lesser) / (lesser + 2)) * log(2 / 4.08 + 1);
    expect(groundU(wall(), floor({ depth: 2, u }))).toBeCloseTo(expected, 10);
  });

  it('has a wall that loses less than in the open air, and less the deeper it goes', () => {
    expectFalling([0.5, ...[0, 0.5, 2, 6].map((depth) => groundU(wall({ depth }), floor({ depth: 2 })))]);
  });
});

describe('a floor over an unheated basement', () => {
  const over = (extra) =>
    groundU(
      floor({ boundary: 'basement', u: 0.5, adjacent: { depth: 2, height: 0.5, wallU: 1, floorU: 2, ...extra } }),
    );

  it('is in series with the floor, walls and air change of the basement', () => {
    const buriedWall = (4 / (2 * PI)) * (1 + (0.5 * 1.38) / 3.38) * log(2 / 2.08 + 1);
    const outward = 80 * thinFloor(2.38) + 2 * 40 * buriedWall + 0.5 * 40 * 1 + 0.33 * 0.3 * 200;
    expect(over()).toBeCloseTo(1 / (1 / 0.5 + 80 / outward), 10);
  });

  it('loses less than in the open air, and less the better the basement walls', () => {
    expectFalling([0.5, ...[5, 1, 0.2].map((wallU) => over({ wallU }))]);
  });

  it('is undetermined without the U-value of those walls', () => {
    expect(over({ wallU: undefined })).toBeUndefined();
  });
});

describe('a floor over a crawl space', () => {
  const over = (vents) =>
    groundU(floor({ boundary: 'crawl-space', u: 0.5, adjacent: { height: 0.5, wallU: 1.5, floorU: 2, vents } }));

  it('is in series with the ground, walls and vents of the space', () => {
    const sideways = (2 * 0.5 * 1.5) / 4 + (1450 * 0.002 * 3 * 0.05) / 4;
    expect(over(0.002)).toBeCloseTo(1 / (1 / 0.5 + 1 / (thinFloor(1.38) + sideways)), 10);
  });

  it('lies between a floor in the open air and a slab on the ground', () => {
    expectFalling([0.5, over(1), over(0.002), over(0), 1 / (1 / 0.5 + 1 / thinFloor(1.38))]);
    expect(over(10)).toBeCloseTo(0.5, 2);
  });
});
