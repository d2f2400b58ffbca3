// Worked from the formulas of ISO 6946, annex D. No published case checks them.
import { standalone } from '@baubilanz/kernel';
import { layeredU } from '@baubilanz/std-iso/internal';
import { describe, expect, it } from 'vitest';

// R_T = 5 and U = 0.2. The insulation has R = 4, so its corrections weigh (4/5)² = 0.64.
const insulation = (extra) => ({ thickness: 0.16, conductivity: 0.04, ...extra });
const wallU = (extra) =>
  layeredU(standalone({ layers: [{ resistance: 0.83 }, insulation(extra)] }), { kind: 'wall', boundary: 'outside' }).u;

it.each([
  [0, 0.2],
  [1, 0.2064],
  [2, 0.2256],
])('air gaps of level %s give U = %s', (airGaps, u) => {
  expect(wallU({ airGaps }).value).toBeCloseTo(u, 10);
});

describe('fasteners', () => {
  it('add their rated loss for each one', () => {
    expect(wallU({ fasteners: { perArea: 6, chi: 0.004 } }).value).toBeCloseTo(0.224, 10);
  });

  it('are rated from conductivity and diameter', () => {
    // 0.8 · 50 · 12.566 mm² · 5 / 0.16 m · 0.64 = 0.010053
    expect(wallU({ fasteners: { perArea: 5, conductivity: 50, diameter: 0.004 } }).value).toBeCloseTo(0.210053, 6);
  });

  it('count from a conductivity of 1', () => {
    const thick = { perArea: 10, diameter: 0.02 };
    expect(wallU({ fasteners: { ...thick, conductivity: 0.99 } }).value).toBeCloseTo(0.2, 10);
    expect(wallU({ fasteners: { ...thick, conductivity: 1 } }).value).toBeCloseTo(0.210053, 6);
  });

  it('leave U undetermined if they have no rating and no size', () => {
    expect(wallU({ fasteners: { perArea: 5 } }).value).toBeUndefined();
  });
});

it('an inverted roof weighs all layers above the waterproofing together', () => {
  const half = insulation({ thickness: 0.08, aboveWaterproofing: true });
  const { u } = layeredU(standalone({ layers: [{ resistance: 0.86 }, half, half] }), {
    kind: 'roof',
    boundary: 'outside',
  });
  expect(u.value).toBeCloseTo(0.2 + 3 * 0.04 * 0.64, 10);
  expect(u.evidence).toBe('unconfirmed');
});

describe('the 3 % rule', () => {
  it.each([
    [0.0059, 0.2],
    [0.0061, 0.2061],
  ])('turns a correction of %s into U = %s', (chi, u) => {
    expect(wallU({ fasteners: { perArea: 1, chi } }).value).toBeCloseTo(u, 10);
  });

  it('applies to the sum, so a small correction counts beside another', () => {
    expect(wallU({ airGaps: 1, fasteners: { perArea: 1, chi: 0.002 } }).value).toBeCloseTo(0.2084, 10);
  });
});
