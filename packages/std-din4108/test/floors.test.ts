// Hand calculations. The thresholds are those of the official interpretations on underfloor heating.
import { heatLosses, surfaceHeatingLosses } from '@baubilanz/std-din4108/internal';
import { describe, expect, it } from 'vitest';
import { block } from '../../../test/buildings.js';
import { bare, notices } from './bare.js';

describe('a surface heating', () => {
  const floor = (thickness, waiver, change) =>
    block((document) => {
      const layers = [
        { thickness: 0.07, conductivity: 1.4, heated: true },
        { thickness, conductivity: 0.04 },
        { thickness: 0.2, conductivity: 2 },
      ];
      document.constructions = [{ id: 'floor', layers }];
      Object.assign(document.surfaces[5], { u: undefined, construction: 'floor' }, change);
      if (waiver) document.interpretations = { 'surface-heating-waiver': waiver };
    });
  const extra = (document) => bare.evaluate(document, surfaceHeatingLosses).map(({ value }) => value);

  it('adds R_i/R_e of its own loss to H_T', () => {
    // R_i = 0.17 + 0.05, R_e = 1 + 0.1, F_x = 0.6
    const own = (0.6 * 80) / 1.32;
    expect(bare.check(floor(0.04)).values.transmissionCoefficient.value).toBeCloseTo(100.25 + own * 1.2, 9);
  });

  it.each([
    [undefined, 'ground', 0.08],
    ['from-2.5-and-4', 'ground', 0.1],
    ['from-2.5-and-4', 'outside', 0.16],
  ])('under the waiver %s, against %s, is left out from %d m', (waiver, boundary, thickness) => {
    expect(extra(floor(thickness, waiver, { boundary }))).toEqual([]);
    expect(extra(floor(thickness - 0.001, waiver, { boundary }))).toHaveLength(1);
  });

  it('adds under 2 % of all losses at 8 cm, as the interpretation says', () => {
    const ratio =
      bare.check(floor(0.08, 'never')).values.heatLosses.value / bare.check(floor(0.08)).values.heatLosses.value;
    expect(ratio).toBeGreaterThan(1.005);
    expect(ratio).toBeLessThan(1.02);
  });

  it('is presumed in the floors of a house with floor heating, until the document says otherwise', () => {
    const heated = (slab) =>
      block(({ surfaces, systems }) => {
        systems.heating[0].emitter = 'floor';
        Object.assign(surfaces[5], slab);
      });
    expect(extra(heated({ u: 0.5 }))[0]).toBeCloseTo((0.25 / 1.75) * 0.6 * 0.5 * 80, 9);
    expect(notices(bare.check(heated({ u: 0.5 })))).toEqual(['surface-heating-presumed at surfaces[5]']);
    expect(extra(heated({ u: 0.5, surfaceHeating: false }))).toEqual([]);
    expect(extra(heated({ u: 0.4 }))).toEqual([]);
    expect(extra(heated({ u: 0.41 }))).toHaveLength(1);
    expect(notices(bare.check(heated({ u: 4 })))).toContain('surface-heating-uninsulated at surfaces[5]');
  });
});

describe('monthly ground losses', () => {
  const losses = (ground, edit = () => {}) =>
    bare.evaluate(
      block((document) => {
        document.building.wallThickness = 0.3;
        document.standards = { din4108: { ground } };
        edit(document);
      }),
      heatLosses,
    ).value;
  const shift = (edit) => losses('iso13370-monthly', edit).map((loss, month) => loss - losses('iso13370', edit)[month]);
  const sunk = ({ surfaces }) => {
    surfaces[5].depth = 2;
    surfaces.push({ id: 'cellar-wall', kind: 'wall', boundary: 'ground', depth: 2, area: 72, u: 0.3 });
  };

  it('follow the outdoor air a month late and damped', () => {
    // d_t = 8.38 m, δ = 3.1665 m, θ_mean = 8.985 °C
    const steady = (80 * 2) / (0.457 * (80 / 18) + 8.38);
    const periodic = 0.37 * 36 * 2 * Math.log(3.1665 / 8.38 + 1);
    expect(shift()[0]).toBeCloseTo(0.744 * (periodic * (8.985 - 1.3) - steady * (8.985 + 1.3)), 1);
  });

  it.each([
    ['a slab', undefined],
    ['a heated basement', sunk],
  ])('move the loss of %s from winter to summer, and keep its sum', (_, edit) => {
    const moved = shift(edit);
    expect(moved[0]).toBeLessThan(0);
    expect(moved[5]).toBeGreaterThan(0);
    expect(Math.abs(moved.reduce((sum, value) => sum + value))).toBeLessThan(0.1 * -moved[0]);
  });

  it('leave a stated temperature factor alone', () => {
    expect(shift(({ surfaces }) => (surfaces[5].temperatureFactor = 0.5))).toEqual(Array(12).fill(0));
  });
});

it.each([
  ['each-floor', 0.65],
  ['heated-part', 0.7],
])('rates a partly heated basement by %s', (reading, factor) => {
  const { surfaces } = bare.check(
    block((document) => {
      // B′ is 2.2 m for the heated part, 6 m for the rest and 4.2 m for both.
      Object.assign(document.surfaces[5], { area: 20, perimeter: 18, depth: 2 });
      document.surfaces.push({ id: 'ceiling', kind: 'floor', boundary: 'basement', area: 60, perimeter: 20, u: 0.3 });
      document.interpretations = { 'partly-heated-basement': reading };
    }),
  );
  expect([surfaces.slab.temperatureFactor, surfaces.ceiling.temperatureFactor]).toEqual([0.45, factor]);
});
