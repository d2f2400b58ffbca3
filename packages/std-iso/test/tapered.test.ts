import { standalone } from '@baubilanz/kernel';
import { layeredU } from '@baubilanz/std-iso/internal';
import { describe, expect, it } from 'vitest';

const roofU = (...layers) => layeredU(standalone({ layers }), { kind: 'roof', boundary: 'outside' }).u.value;
const wedge = (thickness, taper) => ({ thickness, conductivity: 0.04, taper });

// The width of each shape where the wedge has the share x of its greatest thickness.
const WIDTHS = {
  rectangle: () => 1,
  'triangle-thickest-at-apex': (x) => 1 - x,
  'triangle-thinnest-at-apex': (x) => x,
};

/** The mean of the local U-value over the area, by the midpoint rule. */
function integrated(width, rest, greatest) {
  const STRIPS = 20_000;
  let [loss, area] = [0, 0];
  for (let strip = 0; strip < STRIPS; strip++) {
    const x = (strip + 0.5) / STRIPS;
    loss += width(x) / (rest + greatest * x);
    area += width(x);
  }
  return loss / area;
}

describe.each(Object.entries(WIDTHS))('a taper in the shape %s', (shape, width) => {
  it.each([
    [2, 0.001],
    [2, 0.2],
    [0.2, 0.4],
    [8, 0.04],
  ])('agrees with numerical integration on R = %s with a wedge of %s m', (resistance, thickness) => {
    const expected = integrated(width, 0.14 + resistance, thickness / 0.04);
    expect(roofU({ resistance }, wedge(thickness, shape))).toBeCloseTo(expected, 6);
  });

  it('adds up two wedges', () => {
    expect(roofU(wedge(0.08, shape), { resistance: 2 }, wedge(0.12, shape))).toBeCloseTo(integrated(width, 2.14, 5), 6);
  });
});

it('gives no U-value for wedges of different shapes', () => {
  expect(roofU(wedge(0.1, 'rectangle'), wedge(0.1, 'triangle-thickest-at-apex'))).toBeUndefined();
});
