// Expected values: DIN 4108-2:2013-02, section 5, and hand calculations given beside them.
import { describe, expect, it } from 'vitest';
import { standalone } from '@baubilanz/kernel';
import { minimumInsulation } from '@baubilanz/std-din4108/internal';
import { refusalOf } from '../../../test/buildings.js';
import { found, judged, rate, slab } from './minimum-component.js';

const floor = (boundary, more) => ({ kind: 'floor', boundary, ...more });
const ceiling = (boundary, more) => ({ kind: 'ceiling', boundary, ...more });
const party = { boundary: 'heated', adjacent: { neighbour: 'other-unit' } };
const alone = (surface, id = 'minimumResistance') =>
  minimumInsulation(standalone({ kind: 'wall', boundary: 'outside', ...surface })).findings.find(
    ({ requirement }) => requirement.id === id,
  );

describe('table 3', () => {
  it.each([
    ['1', {}, 1.2],
    ...['ground', 'underground-garage', 'unheated', 'attic', 'basement'].map((boundary) => ['1', { boundary }, 1.2]),
    ['1, footnote c', { roomTemperature: 15 }, 0.55],
    ['1, from 12 °C', { roomTemperature: 12 }, 0.55],
    ['1, at exactly 19 °C', { roomTemperature: 19 }, 1.2],
    ['2', { kind: 'roof', tilt: 40 }, 1.2],
    ['2, low-heated', { kind: 'roof', tilt: 40, roomTemperature: 15 }, 1.2],
    ['3.1', { kind: 'roof' }, 1.2],
    ['3.2', ceiling('attic', { adjoins: 'ventilated-eaves' }), 0.9],
    ['3.3', ceiling('attic'), 0.9],
    ['3.4', ceiling('attic', { adjoins: 'insulated-eaves' }), 0.35],
    ...['outside', 'garage', 'underground-garage'].map((boundary) => ['4.1', floor(boundary), 1.75]),
    ['4.1, a heated garage', floor('garage', { temperatureBeyond: 20 }), 1.75],
    ['4.1, a ventilated crawl space', floor('crawl-space', { adjacent: { vents: 0.002 } }), 1.75],
    ['4.2', floor('basement'), 0.9],
    ['4.3', floor('ground'), 0.9],
    ['4.4', floor('crawl-space', { adjacent: { vents: 0 } }), 0.9],
    ['5.1', { boundary: 'heated', adjoins: 'stairwell' }, 0.07],
    ['5.2', { boundary: 'low-heated', adjoins: 'poorly-insulated-stairwell' }, 0.25],
    ['6.1', party, 0.07],
    ['6.2', { kind: 'floor', ...party }, 0.35],
    ['1, a party wall without a sure neighbour', { ...party, neighbourAssured: false }, 1.2],
  ])('row %s: %j needs %d', (_, place, limit) => {
    expect(judged([slab(limit)], place)).toMatchObject({
      verdict: 'pass',
      limit,
      bound: 'minimum',
      provisional: false,
    });
    expect(judged([slab(limit - 0.001)], place)).toMatchObject({ verdict: 'fail', limit });
  });

  it('is on R without surface resistances', () => {
    const check = judged([{ thickness: 0.24, conductivity: 0.21, density: 700 }]);
    expect(check).toMatchObject({ verdict: 'fail', actual: expect.closeTo(1.143, 3) });
  });

  it('leaves out an attic, a taper and a ventilated cladding, and counts a slightly ventilated cavity', () => {
    expect(judged([slab(0.8)], ceiling('attic', { adjacent: { roof: 'boarded' } })).actual).toBe(0.8);
    const wedge = { thickness: 0.2, conductivity: 0.04, taper: 'rectangle' };
    expect(judged([slab(1), wedge], { kind: 'roof' })).toMatchObject({ actual: 1, verdict: 'fail' });
    expect(judged([slab(1), { thickness: 0.04, air: 'well-ventilated' }, slab(0.3)]).actual).toBe(1);
    // 1 + 0.18/2 + 0.15
    expect(judged([slab(1), { thickness: 0.04, air: 'slightly-ventilated' }, slab(0.3)]).actual).toBeCloseTo(1.24, 9);
  });

  it('asks for the vents of a crawl space only where they decide', () => {
    expect([0.89, 1, 1.75].map((r) => judged([slab(r)], floor('crawl-space')).verdict)).toEqual([
      'fail',
      'undetermined',
      'pass',
    ]);
    expect(judged([slab(1)], floor('crawl-space')).reasons[0].message).toContain('adjacent.vents');
  });

  it.each([
    [floor('ground', { distanceFromEdge: 5 }), 'not-applicable'],
    [floor('ground', { distanceFromEdge: 4.99 }), 'fail'],
    [floor('ground', { habitable: false }), 'not-applicable'],
    [{ roomTemperature: 11.9 }, 'not-applicable'],
    [{ boundary: 'heated', adjacent: { neighbour: 'same-unit' } }, 'not-applicable'],
    [{ boundary: 'heated' }, 'undetermined'],
  ])('bare concrete at %j is %s', (place, verdict) => {
    expect(judged([slab(0.06)], place).verdict).toBe(verdict);
  });

  it.each([
    [5, 'pass'],
    [4.9, 'fail'],
  ])('edge insulation %d m wide makes a bare slab %s', (extent, verdict) => {
    const edgeInsulation = { position: 'horizontal', extent, thickness: 0.04, conductivity: 0.04 };
    expect(alone(floor('ground', { layers: [slab(0.1)], edgeInsulation })).verdict).toBe(verdict);
  });

  it('marks a row that only stands in, and names its readings', () => {
    expect(judged([slab(1)], floor('unheated'))).toMatchObject({ limit: 0.9, provisional: true });
    const wall = (interpretations) => judged([slab(0.5)], { boundary: 'low-heated', interpretations });
    expect(wall().limit).toBe(1.2);
    expect(wall({ 'minimum-low-heated-neighbour': 'as-heated' }).limit).toBe(0.07);
    const drywall = (interpretations) => judged([slab(1.5, 40)], { ...party, interpretations }).verdict;
    expect([drywall(), drywall({ 'minimum-light-partitions': 'as-envelope' })]).toEqual(['pass', 'fail']);
  });
});

describe('light components', () => {
  it('are those below exactly 100 kg/m², in low-heated rooms too', () => {
    expect(judged([slab(1.5, 100)])).toMatchObject({ verdict: 'pass', limit: 1.2 });
    expect(judged([slab(1.5, 99.9)])).toMatchObject({ verdict: 'fail', limit: 1.75 });
    expect(judged([slab(1.5, 99.9)], { roomTemperature: 15 }).limit).toBe(1.75);
    expect(judged([slab(1.75, 20)]).verdict).toBe('pass');
  });

  it('need densities only where the mass decides', () => {
    const verdictAt = (resistance, more) => judged([{ resistance }], more).verdict;
    expect([1.19, 1.2, 1.74, 1.75].map((r) => verdictAt(r))).toEqual(['fail', 'undetermined', 'undetermined', 'pass']);
    expect(verdictAt(1.5, { massPerArea: 100 })).toBe('pass');
    expect(judged([slab(0.5, 100), { resistance: 1 }]).verdict).toBe('pass');
    expect(judged([slab(0.5, 99), { resistance: 1 }]).reasons).toMatchObject([{ code: 'missing-input' }]);
  });
});

describe('framed components', () => {
  const framed = (share, bay, frame) => [
    {
      thickness: 0.1,
      sections: [
        { share: 1 - share, resistance: frame },
        { share, resistance: bay },
      ],
    },
  ];
  const verdicts = (layers) => ['bayResistance', 'minimumResistance'].map((id) => judged(layers, {}, id).verdict);

  it('need 1.75 in the bay and 1.0 on average', () => {
    // Bounds 1/(0.7/2.17 + 0.3/0.54) = 1.1388 and 0.17 + 1/(0.35 + 0.3/0.37) = 1.0315
    expect(judged(framed(0.7, 2, 0.37)).actual).toBeCloseTo(0.915, 3);
    expect(verdicts(framed(0.7, 2, 0.37))).toEqual(['pass', 'fail']);
    expect(verdicts(framed(0.8, 1.7, 0.65))).toEqual(['fail', 'pass']);
    expect(verdicts(framed(0.8, 1.75, 0.65))).toEqual(['pass', 'pass']);
  });

  it.each([
    [2, 0.95, 'pass', 'fail'],
    [1.7, 1.3, 'fail', 'pass'],
    [1.75, 1.08, 'pass', 'undetermined'],
    [1.75, 1.09, 'pass', 'pass'],
    [undefined, 1.83, 'undetermined', 'pass'],
    [undefined, 1.84, 'pass', 'pass'],
  ])('by their U-value, with a bay of %d and a mean of %d', (bayResistance, mean, ...expected) => {
    const surface = { builtAs: 'framed', u: 1 / (mean + 0.17), bayResistance };
    expect([alone(surface, 'bayResistance').verdict, alone(surface).verdict]).toEqual(expected);
  });

  it('a shutter box needs 1.0, and 0.55 at its lid', () => {
    const box = (mean, lidResistance, id) => judged([slab(mean, 10)], { builtAs: 'shutter-box', lidResistance }, id);
    expect([1, 0.99].map((mean) => box(mean, 0.6).verdict)).toEqual(['pass', 'fail']);
    expect([0.55, 0.54, undefined].map((lid) => box(1, lid, 'lidResistance').verdict)).toEqual([
      'pass',
      'fail',
      'undetermined',
    ]);
  });

  it('an infill panel needs 1.2 however light, which is U = 0.73', () => {
    const panel = (resistance) => rate([slab(resistance, 10)], { builtAs: 'infill-panel', roomTemperature: 15 });
    expect([1.2, 1.19].map((resistance) => found(panel(resistance)).verdict)).toEqual(['pass', 'fail']);
    expect(panel(1.2).values.u.value).toBeCloseTo(0.73, 3);
  });
});

describe('a bare U-value', () => {
  it.each([
    // Behind a ventilated cladding R_se is 0.13, which leaves 0.09 less.
    [1.84, {}, 'pass'],
    [1.83, {}, 'undetermined'],
    [1, {}, 'undetermined'],
    [0.99, {}, 'fail'],
    [1.3, { massPerArea: 300 }, 'undetermined'],
    [1.3, { builtAs: 'homogeneous' }, 'undetermined'],
    [1.19, { builtAs: 'homogeneous' }, 'fail'],
    [1.28, { builtAs: 'homogeneous', massPerArea: 100 }, 'undetermined'],
    [1.29, { builtAs: 'homogeneous', massPerArea: 100 }, 'pass'],
    [1.74, { builtAs: 'homogeneous', massPerArea: 99 }, 'fail'],
  ])('of a wall with R = %d and %j is %s', (resistance, more, verdict) => {
    expect(alone({ u: 1 / (resistance + 0.17), ...more }).verdict).toBe(verdict);
  });

  it('needs no margin where no cladding can be', () => {
    const inner = (resistance) => alone({ boundary: 'unheated', u: 1 / (resistance + 0.26) }).verdict;
    expect([1.75, 1.74].map(inner)).toEqual(['pass', 'undetermined']);
  });

  it('of an infill panel may be 0.73, which is a little less than R = 1.2', () => {
    expect([0.73, 0.731].map((u) => alone({ builtAs: 'infill-panel', u }, 'panelU').verdict)).toEqual(['pass', 'fail']);
  });

  it('says what to state, and never gives a negative resistance', () => {
    expect(alone({ u: 0.7 }).limit.reason.text('en')).toContain('"builtAs" and "massPerArea"');
    expect(alone({ u: 9 })).toMatchObject({ verdict: 'fail', actual: { value: 0 } });
    expect(alone({}).verdict).toBe('undetermined');
  });
});

describe('keys in the wrong place', () => {
  it.each([
    [{ lidResistance: 1 }, 'lidResistance'],
    [{ distanceFromEdge: 6 }, 'distanceFromEdge'],
    [{ habitable: false }, 'habitable'],
    [{ adjoins: 'stairwell' }, 'adjoins'],
    [{ adjoins: 'insulated-eaves' }, 'adjoins'],
    [{ neighbourAssured: false }, 'neighbourAssured'],
    [{ temperatureBeyond: 5 }, 'temperatureBeyond'],
    [{ junctions: [{ id: 'a' }] }, 'junctions[0]'],
    [{ junctions: [0.8, 0.9].map((surfaceFactor) => ({ id: 'a', surfaceFactor })) }, 'junctions[1].id'],
    [{ layers: [slab(1, 9, { perimeterInsulation: 'in-soil' })] }, 'layers[0].perimeterInsulation'],
    [{ layers: [slab(1, 9, { approved: true })] }, 'layers[0].approved'],
    [{ layers: [slab(1, 9, { approvedSurcharge: 0 })] }, 'layers[0].approvedSurcharge'],
    [
      {
        kind: 'floor',
        layers: [slab(1, 9, { waterproofing: true }), slab(1, 9, { approved: true, approvedSurcharge: 0 })],
      },
      'layers[1].approvedSurcharge',
    ],
  ])('%j is refused', (more, path) => {
    expect(refusalOf(() => rate([slab(2)], more))).toMatchObject([{ severity: 'error', path }]);
  });

  it('what the layers settle is reported as set aside', () => {
    const { diagnostics } = rate([slab(2)], { builtAs: 'framed', bayResistance: 3 });
    expect(diagnostics.filter(({ code }) => code === 'set-aside').map(({ path }) => path)).toEqual([
      'builtAs',
      'bayResistance',
    ]);
  });
});
