import { standalone } from '@baubilanz/kernel';
import { layeredU } from '@baubilanz/std-iso/internal';
import { describe, expect, it } from 'vitest';

const rate = (...layers) => layeredU(standalone({ layers }), { kind: 'wall', boundary: 'outside' });
const framed = (thickness, frame, infill = 0.04) => ({
  thickness,
  sections: [
    { share: 0.1, conductivity: frame },
    { share: 0.9, conductivity: infill },
  ],
});

it('averages the two bounds, not the U-values of the sections', () => {
  const { u, resistance } = rate(framed(0.16, 0.13));
  expect(resistance.upper.value).toBeCloseTo(3.482, 3);
  expect(resistance.lower.value).toBeCloseTo(3.435, 3);
  // Weighting the sections by area would give 0.287.
  expect(u.value).toBeCloseTo(0.289, 3);
});

describe('two framed layers', () => {
  // Through timber and insulation, the studs have R = 1 and 5, the battens 0.25 and 1.25.
  const studs = framed(0.2, 0.2);
  const battens = framed(0.05, 0.2);
  const lower = 0.17 + 0.25 / (0.1 * 0.2 + 0.9 * 0.04);
  const aligned = 1 / (0.1 / 1.42 + 0.9 / 6.42);
  const crossed = 1 / (0.01 / 1.42 + 0.09 / 2.42 + 0.09 / 5.42 + 0.81 / 6.42);

  it.each([
    ['lie in line where their shares agree', battens, aligned],
    [
      'lie in line in whatever order the sections are listed',
      { ...battens, sections: battens.sections.toReversed() },
      aligned,
    ],
    ['cross where one is marked so', { ...battens, crossed: true }, crossed],
  ])('%s', (_, second, upper) => {
    const { u, resistance } = rate(studs, second);
    expect(resistance.upper.value).toBeCloseTo(upper, 10);
    expect(resistance.lower.value).toBeCloseTo(lower, 10);
    expect(u.value).toBeCloseTo(2 / (upper + lower), 10);
  });
});

describe('bounds that lie far apart', () => {
  const bounds = (frame) => [1 / (0.1 / (1.17 + 0.2 / frame) + 0.9 / 6.17), 1.17 + 0.2 / (0.1 * frame + 0.036)];
  const wall = (frame) => rate({ resistance: 1 }, framed(0.2, frame));

  it('pass without a word just below a ratio of 1.5', () => {
    const [upper, lower] = bounds(0.65);
    expect(upper / lower).toBeCloseTo(1.5, 1);
    expect(upper / lower).toBeLessThan(1.5);
    expect(wall(0.65).warnings).toEqual([]);
    expect(wall(0.65).u.evidence).toBe('reproduced');
  });

  it('still give their mean just above it, with a warning and as unconfirmed', () => {
    const [upper, lower] = bounds(0.68);
    expect(upper / lower).toBeGreaterThan(1.5);
    const { u, warnings } = wall(0.68);
    expect(u.value).toBeCloseTo(2 / (upper + lower), 10);
    expect(u.evidence).toBe('unconfirmed');
    expect(warnings.map(({ code }) => code)).toEqual(['bounds-too-far-apart']);
  });
});

it('gives no U-value where the layers cross in more than 4096 ways', () => {
  const lattice = (count) => rate(...Array(count).fill({ ...framed(0.01, 0.13), crossed: true }));
  expect(lattice(12).u.value).toBeGreaterThan(0);
  expect(lattice(13).u.value).toBeUndefined();
});
