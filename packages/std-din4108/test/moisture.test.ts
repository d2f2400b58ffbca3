import { standalone } from '@baubilanz/kernel';
import { periodBalance } from '@baubilanz/std-din4108/internal';
import { describe, expect, it } from 'vitest';
import { readYaml } from '../../../test/buildings.js';
import { columnOf, component } from '../../std-iso/test/moisture-setup.js';
import { runCases } from '../../std-iso/test/run-cases.js';
import { engine, notices } from '../../std-iso/test/setup.js';

const checkOf = ({ checks }) => checks.find(({ id }) => id === 'condensation');
const judged = (layers, more) => checkOf(component(layers, more));
const outcome = (layers, more) => {
  const { verdict, reasons = [] } = judged(layers, more);
  return [verdict, ...reasons.map(({ code, path }) => `${code} at ${path}`)].join(', ');
};

runCases(import.meta.url, 'moisture', ({ layers, kind }) => {
  const { profile, wetPlaces } = component(layers, { kind }).tables;
  return {
    temperature: columnOf(profile, 'temperature').slice(1, -1),
    saturation: columnOf(profile, 'saturation').slice(1, -1),
    masses: columnOf(wetPlaces, 'condensate'),
    from: columnOf(wetPlaces, 'from'),
    to: columnOf(wetPlaces, 'to'),
  };
});

// R_T = 0.25 + 4.61 + 0.1 + 0.04 = 5, so the plane has −4.3 °C and 425.90 Pa, and
// M_c = 0.0015552·(742.10/s_d,i − 104.90/2). This solves for the s_d,i that gives `mass`.
const wallWith = (mass, insulation = {}, board = {}, outerSd = 2) => [
  { sd: 742.1 / (mass / 0.0015552 + 104.9 / outerSd) - 0.1 },
  { resistance: 4.61, sd: 0.1, ...insulation },
  { thickness: 0.02, conductivity: 0.2, sd: outerSd, wood: 'none', ...board },
];
const ABSORBENT = { capillary: true };
const DRY = wallWith(0.1);

describe('the limits', () => {
  it.each([
    [0.99, 'pass'],
    [1.01, 'fail'],
  ])('give %d kg/m² between absorbent layers a %s', (mass, verdict) => {
    expect(judged(wallWith(mass, ABSORBENT, ABSORBENT))).toMatchObject({
      verdict,
      limit: 1,
      actual: expect.closeTo(mass, 3),
    });
  });

  it.each([
    [0.49, 'pass'],
    [0.51, 'fail'],
  ])('give %d kg/m² a %s where one layer absorbs nothing', (mass, verdict) => {
    expect(judged(wallWith(mass, { capillary: false }, ABSORBENT))).toMatchObject({ verdict, limit: 0.5 });
  });

  it('ask whether a layer absorbs water only where that decides', () => {
    expect([0.49, 0.51, 1.01].map((mass) => outcome(wallWith(mass, ABSORBENT)))).toEqual([
      'pass',
      'undetermined, missing-input at layers[2].capillary',
      'fail',
    ]);
  });

  it.each([
    ['wood-based', 0.24],
    ['solid', 0.4],
  ])('let 8 kg/m² of %s wood take %d kg/m²', (wood, limit) => {
    const at = (mass) => judged(wallWith(mass, {}, { wood, density: 400 }));
    expect(at(limit - 0.01)).toMatchObject({ verdict: 'pass', limit: expect.closeTo(limit, 9) });
    expect(at(limit + 0.01).verdict).toBe('fail');
  });

  it('pass no wood of unknown density, nor too much water on what may be wood', () => {
    expect(outcome(wallWith(0.1, {}, { wood: 'solid' }))).toBe('undetermined, missing-input at layers[2].density');
    const unnamed = (mass) => outcome(wallWith(mass, {}, { wood: undefined, density: 400 }));
    expect([unnamed(0.23), unnamed(0.25)]).toEqual(['pass', 'undetermined, missing-input at layers[2].wood']);
  });

  it('ask that all of it dries, which a sunlit roof does faster than a wall', () => {
    // Behind 1000 m: M_c = 0.1, s_d,i = 11.52 m, M_ev = 0.0015552·Δp·(1/11.52 + 1/1000)
    const layers = wallWith(0.1, {}, {}, 1000);
    const [ofWall, ofRoof] = [500, 800].map((drive) => expect.closeTo(0.0015552 * drive * (1 / 11.522 + 0.001), 4));
    expect(judged(layers)).toMatchObject({ verdict: 'fail', limit: ofWall });
    expect(judged(layers, { kind: 'roof' })).toMatchObject({ verdict: 'pass', limit: ofRoof });
    expect(judged(layers, { kind: 'roof', coolSurface: true })).toMatchObject({
      verdict: 'fail',
      limit: ofWall,
      provisional: true,
    });
    expect(judged(layers, { kind: 'ceiling', boundary: 'attic' })).toMatchObject({ verdict: 'fail', limit: ofWall });
  });
});

describe('the period method', () => {
  it('keeps its own climate beside stated conditions', () => {
    const air = { temperature: 20, humidity: 50 };
    const { values } = component(DRY, { conditions: { inside: air, outside: air } });
    expect([values.surfaceTemperature.value, values.condensate.value]).toEqual([20, expect.closeTo(0.1, 4)]);
  });

  it('counts an open membrane outside the insulation as 0.1 m', () => {
    const sd = (layers) => component(layers).values.sd.value;
    const insulation = { resistance: 4, sd: 1 };
    expect([sd([insulation, { sd: 0.02 }]), sd([{ sd: 0.02 }, insulation])]).toEqual([1.1, 1.02]);
  });

  it('dries the outer of two planes to both sides once the inner is dry', () => {
    // By hand: 950.93 and 408.10 Pa, so 0.27318 + 0.38845 kg/m². The inner plane is dry after 0.17566 of the period:
    // M_ev = 0.7776·((1/0.5 + 1/10)·0.17566 + (1/2.6 + 1/10)·0.82434)
    expect(judged([{ resistance: 2.5, sd: 0.5 }, { sd: 2 }, { resistance: 2.21, sd: 0.1 }, { sd: 10 }])).toMatchObject({
      verdict: 'fail',
      actual: expect.closeTo(0.66164, 4),
      limit: expect.closeTo(0.59749, 4),
    });
  });

  it('runs without an engine', () => {
    const { condensate } = periodBalance(standalone({ layers: DRY }), { kind: 'wall', boundary: 'outside' });
    expect(condensate.value).toBeCloseTo(0.1, 4);
  });

  it.each([
    ['wet-wall', 'fail'],
    ['dry-wall', 'pass'],
    ['flat-roof', 'pass'],
  ])('gives the example %s a %s', (name, verdict) => {
    const result = engine.component(readYaml(new URL(`../../../examples/components/${name}.yaml`, import.meta.url)));
    expect(checkOf(result).verdict).toBe(verdict);
    expect(result.diagnostics.filter(({ severity }) => severity !== 'info')).toEqual([]);
  });
});

describe('the range of the method', () => {
  const BEYOND = 'undetermined, beyond-period-method at';

  it.each([
    [{ kind: 'floor', boundary: 'ground' }, 'not-applicable, not-applicable at boundary'],
    [{ boundary: 'basement' }, 'not-applicable, not-applicable at boundary'],
    [{ kind: 'roof', covering: 'green' }, `${BEYOND} covering`],
    [{ kind: 'roof', covering: 'gravel' }, `${BEYOND} covering`],
    [{ kind: 'roof', covering: 'metal' }, 'pass'],
    [{ roomClimate: 'humid' }, `${BEYOND} roomClimate`],
    [{ roomClimate: 'cooled' }, `${BEYOND} roomClimate`],
    [{ roomTemperature: 19 }, 'pass'],
    [{ roomTemperature: 18 }, 'undetermined, room-climate-unknown at roomClimate'],
    [{ roomTemperature: 18, roomClimate: 'ordinary' }, 'pass'],
  ])('with %o: %s', (more, expected) => {
    expect(outcome(DRY, more)).toBe(expected);
  });

  it('gives no vapour figures against the ground', () => {
    const { values, tables } = component(DRY, { kind: 'floor', boundary: 'ground' });
    expect(values).not.toHaveProperty('condensate');
    expect(new Set(columnOf(tables.profile, 'vapour'))).toEqual(new Set(['']));
  });

  it('ends at 1.0 m²·K/W of inside insulation on a leaf that absorbs water', () => {
    const lined = (thickness, capillary) =>
      outcome([
        { sd: 50 },
        { thickness, conductivity: 0.04, vapourResistanceFactor: 1 },
        { thickness: 0.36, conductivity: 0.8, vapourResistanceFactor: 10, capillary },
      ]);
    expect([lined(0.04, true), lined(0.041, true), lined(0.041), lined(0.041, false)]).toEqual([
      'pass',
      `${BEYOND} layers`,
      `${BEYOND} layers`,
      'pass',
    ]);
  });

  it('leaves out a timber roof that is sealed on its boards, but not one that is ventilated or insulated above them', () => {
    const [wool, boards] = [
      { material: 'mineral-wool-035', thickness: 0.2 },
      { material: 'softwood', thickness: 0.024 },
    ];
    const roof = (...layers) => outcome([{ sd: 100 }, ...layers, { sd: 100 }], { kind: 'roof' });
    expect(roof(wool, boards)).toBe(`${BEYOND} layers`);
    expect(roof(wool, { air: 'well-ventilated', thickness: 0.05 }, boards)).toBe('pass');
    expect(roof(boards, wool)).toBe('pass');
  });

  it('passes no component whose inner surface is wet', () => {
    // 20 − 25·0.25/(0.29 + R) = 9.26 °C at R = 0.292
    expect([0.29, 0.3].map((resistance) => outcome([{ resistance, sd: 1 }]) === `${BEYOND} layers`)).toEqual([
      true,
      false,
    ]);
  });

  it('gives one quiet reason where vapour data is missing', () => {
    const bare = { thickness: 0.3, conductivity: 0.1 };
    expect(outcome([bare, bare])).toBe('undetermined, no-vapour-data at layers');
    expect(outcome([...DRY, bare, bare])).toBe('undetermined, no-vapour-data at layers[3]');
    expect(notices(component([...DRY, bare, bare]))).toEqual([]);
  });
});
