import { describe, expect, it } from 'vitest';
import { checkOf } from '../../../test/buildings.js';
import {
  add,
  building,
  inputs,
  limitOf,
  office,
  on,
  part,
  prove,
  renovation,
  singleMeasures,
  under,
  verdictOf,
  zone,
} from './house.js';

const uOf = (result, id = 'x') => checkOf(result, 'componentU', id);
const behind = (neighbour) => ({ adjacent: { neighbour } });
const SOUTH = { azimuth: 'S' };

describe('the table, Punkt 4.4.1', () => {
  it.each([
    [1, 'wall', 'outside', SOUTH, 0.35],
    [1, 'roof', 'outside', { ...SOUTH, tilt: 61 }, 0.35],
    [2, 'wall', 'attic', {}, 0.35],
    [3, 'wall', 'unheated', {}, 0.6],
    [3, 'wall', 'garage', {}, 0.6],
    [4, 'wall', 'ground', { depth: 1 }, 0.4],
    [5, 'wall', 'heated', behind('other-unit'), 1.3],
    [6, 'wall', 'heated', behind('other-building'), 0.5],
    [7, 'wall', 'heated', behind('same-unit'), undefined],
    [18, 'roof', 'outside', { ...SOUTH, tilt: 60 }, 0.2],
    [18, 'ceiling', 'attic', {}, 0.2],
    [19, 'floor', 'basement', {}, 0.4],
    [20, 'ceiling', 'heated', behind('other-unit'), 0.9],
    [21, 'ceiling', 'heated', behind('same-unit'), undefined],
    [22, 'floor', 'outside', {}, 0.2],
    [23, 'floor', 'underground-garage', {}, 0.3],
    [24, 'floor', 'ground', {}, 0.4],
  ])('row %d: a %s to %s with %j', (_, kind, boundary, more, limit) => {
    expect(uOf(prove(add({ kind, boundary, ...more })))?.limit).toBe(limit);
  });

  const opening = (surface, data) => add({ id: 'host', ...surface, openings: [{ id: 'x', area: 2, u: 1, ...data }] });
  const WALL = { kind: 'wall', boundary: 'outside', ...SOUTH };
  const ROOF = { kind: 'roof', boundary: 'outside', ...SOUTH, tilt: 30 };
  const INNER = { kind: 'wall', boundary: 'unheated' };

  it.each([
    [8, WALL, { kind: 'window', g: 0.5 }, 1.4],
    [8, WALL, { kind: 'door', g: 0.5 }, 1.4],
    [10, WALL, { kind: 'glass-roof', g: 0.5 }, 1.7],
    [11, ROOF, { kind: 'dome', g: 0.5 }, 2],
    [12, INNER, { kind: 'window', g: 0.5 }, 2.5],
    [12, { kind: 'ceiling', boundary: 'unheated' }, { kind: 'window', g: 0.5 }, undefined],
    [13, ROOF, { kind: 'window', g: 0.5 }, 1.7],
    [14, WALL, { kind: 'door' }, 1.7],
    [15, INNER, { kind: 'door' }, 2.5],
    [16, WALL, { kind: 'gate' }, 2.5],
    [17, { kind: 'wall', boundary: 'heated' }, { kind: 'door' }, undefined],
  ])('row %d: in %j, %j', (_, surface, data, limit) => {
    expect(uOf(prove(opening(surface, data)))?.limit).toBe(limit);
  });

  it('row 9: windows of other buildings than dwellings', () => {
    expect(uOf(prove(office), 'window-S').limit).toBe(1.7);
  });

  it('judges windows by their own zone while a mixed use leaves the category open', () => {
    const result = prove(zone({ use: 'office', grossFloorArea: 500, grossVolume: 1500 }), (d) => {
      d.zones.push({ id: 'flats', use: 'residential', grossFloorArea: 400, grossVolume: 1200 });
      for (const surface of d.surfaces) surface.zone = surface.id === 'wall-S' ? 'flats' : 'house';
    });
    expect([uOf(result, 'window-S').limit, uOf(result, 'window-N').limit]).toEqual([1.4, 1.7]);
  });

  it.each([
    [0.35, 'pass'],
    [0.354, 'pass'],
    [0.355, 'fail'],
    [undefined, 'undetermined'],
  ])('rounds as Punkt 1.3 says: a wall with U = %s is %s', (u, verdict) => {
    expect(uOf(prove(part('wall-N', { u })), 'wall-N').verdict).toBe(verdict);
  });

  it.each([
    [0.5, 'pass'],
    [0.6, 'undetermined'],
  ])('a party wall with U = %d and an unknown neighbour is %s', (u, verdict) => {
    expect(uOf(prove(add({ kind: 'wall', boundary: 'heated', u }))).verdict).toBe(verdict);
  });

  it('is provisional where we lack the text', () => {
    const marks = [2015, 2019, 2023, 2025].map((year) => uOf(under(year), 'wall-N').provisional);
    expect(marks).toEqual([true, true, false, true]);
  });

  it('does not bind a major renovation', () => {
    expect(verdictOf(prove(renovation), 'componentU')).toBe('not-applicable');
  });

  // 2 % of 195 m² and the patch itself: 3.98 m² at most.
  it.each([
    [3.9, 0.7, 'pass', 0.7],
    [3.9, 0.71, 'fail', 0.7],
    [4, 0.7, 'fail', 0.35],
  ])('footnote 1: %d m² with U = %d is %s', (area, u, verdict, limit) => {
    expect(uOf(prove(add({ ...WALL, area, u })))).toMatchObject({ verdict, limit });
  });

  it('footnote 1: patches share the 2 %, and one beyond saving takes none of it', () => {
    const verdicts = (u) => {
      const result = prove(add({ ...WALL, id: 'a', area: 2, u }), add({ ...WALL, area: 3, u: 0.6 }));
      return [uOf(result, 'a').verdict, uOf(result).verdict];
    };
    expect(verdicts(0.6)).toEqual(['pass', 'fail']);
    expect(verdicts(2)).toEqual(['fail', 'pass']);
  });

  // Window: (1.3184·1 + 0.502·2 + 4.62·0.06)/1.8204 = 1.428. Door: (2.5344 + 0.692·2 + 6.52·0.06)/3.2264 = 1.336.
  it.each([
    ['window', 1.43, 'fail'],
    ['door', 1.34, 'pass'],
  ])('footnote 2: a large %s is rated at its test size', (kind, actual, verdict) => {
    const sizes = { area: undefined, u: undefined, width: 3, height: 2.5 };
    const parts = { frame: { u: 2, width: 0.1 }, glazing: { u: 1, psi: 0.06 }, g: 0.5 };
    expect(uOf(prove(opening(WALL, { kind, ...sizes, ...parts })))).toMatchObject({ actual, verdict });
  });

  it('footnote 3: a stated reason exempts a gate, but no wall', () => {
    const result = prove(
      opening(WALL, { kind: 'gate', u: 5 }),
      part('wall-N', { u: 1 }),
      inputs({ exemptions: { x: 'high-speed gate', 'wall-N': 'too thin' } }),
    );
    expect([uOf(result).verdict, uOf(result, 'wall-N').verdict]).toEqual(['not-applicable', 'fail']);
  });
});

describe('the ground, Punkt 4.4.3', () => {
  const wall = (u) => add({ kind: 'wall', boundary: 'ground', depth: 1, u });

  // Permitted: 80·0.4·0.7 + 20·0.4·0.8 = 28.8 W/K. The slab has 80·0.25·0.7 = 14 W/K.
  it.each([
    [0.9, 28.4, 'pass'],
    [1, 30, 'fail'],
  ])('lets a good slab make up for a wall with U = %d', (u, actual, verdict) => {
    const result = prove(wall(u));
    const together = checkOf(result, 'groundConductance');
    expect(together.limit).toBeCloseTo(28.8, 9);
    expect(together.actual).toBeCloseTo(actual, 9);
    expect(together.verdict).toBe(verdict);
    expect(uOf(result)).toMatchObject({ verdict: 'fail', group: together.group, route: 'U' });
  });

  it('sets a detailed factor against the tabulated one', () => {
    const result = prove(building({ wallThickness: 0.3 }), part('slab', { u: 0.45 }), inputs({ ground: 'iso13370' }));
    expect(limitOf(result, 'groundConductance')).toBeCloseTo(22.4, 9);
  });

  it('is not needed where each element passes', () => {
    expect(checkOf(prove(wall(0.4)), 'groundConductance')).toBeUndefined();
  });
});

describe('single measures, Punkt 4.5 b', () => {
  it.each([
    ['wall-N', 0.27],
    ['window-N', 1.06],
    ['roof', 0.15],
    ['slab', 0.3],
  ])('holds a renewed %s, and nothing else, to %d', (id, limit) => {
    const { checks } = prove(singleMeasures, part(id, { renewed: true }));
    expect(checks.filter((check) => check.id === 'componentU')).toMatchObject([
      { subject: id, limit, clause: 'OIB-RL 6:2023 Punkt 4.5' },
    ]);
  });

  it.each([
    ['2020-12-31', 0.29],
    ['2021-01-01', 0.27],
  ])('in the edition of 2019 undercuts by 18 %%, then 24 %%: %s', (date, limit) => {
    expect(uOf(under(2019, on(date), singleMeasures, part('wall-N', { renewed: true })), 'wall-N').limit).toBe(limit);
  });

  it('leaves separating walls alone', () => {
    const party = add({ kind: 'wall', boundary: 'heated', u: 1.2, renewed: true, ...behind('other-unit') });
    expect(uOf(prove(singleMeasures, party, part('roof', { renewed: true })))).toBeUndefined();
  });

  it('does not pass without a measure', () => {
    expect(prove(singleMeasures).verdict).toBe('undetermined');
  });

  it('yields to a stated obstacle, Punkt 4.1', () => {
    const result = prove(
      singleMeasures,
      part('roof', { renewed: true, u: 1 }),
      inputs({ exemptions: { roof: 'listed' } }),
    );
    expect(uOf(result, 'roof').verdict).toBe('not-applicable');
  });
});

describe('category 13, Punkt 4.6', () => {
  it.each([
    [undefined, 0.27],
    [16, 0.27],
    [15.9, 0.35],
  ])('at %s °C a wall may have %d', (temperature, limit) => {
    const result = prove(zone({ use: 'other', temperature }));
    expect(uOf(result, 'wall-N').limit).toBe(limit);
    expect(verdictOf(result, 'eeb')).toBe('not-applicable');
  });

  it('eases only the zone that is kept cool', () => {
    const result = prove(zone({ use: 'other', temperature: 12 }), (d) => {
      d.zones.push({ id: 'warm', use: 'other', temperature: 20, grossFloorArea: 40, grossVolume: 120 });
      for (const surface of d.surfaces) surface.zone = surface.id === 'wall-S' ? 'warm' : 'house';
    });
    expect([uOf(result, 'wall-S').limit, uOf(result, 'wall-N').limit]).toEqual([0.27, 0.35]);
  });

  it('undercuts the envelope only', () => {
    const party = add({ kind: 'wall', boundary: 'heated', ...behind('other-unit') });
    expect(uOf(prove(zone({ use: 'other' }), party)).limit).toBe(1.3);
  });
});

describe('surface heating, Punkt 4.7', () => {
  const heated =
    (boundary, resistance, more = {}) =>
    (d) => {
      const layers = [{ resistance: 1 }, { thickness: 0.07, conductivity: 1.4, heated: true }, { resistance }];
      d.constructions = [{ id: 'screed', layers }];
      add({ kind: 'floor', boundary, u: undefined, construction: 'screed', ...more })(d);
    };
  const behindOf = (...edits) => checkOf(prove(...edits), 'surfaceHeating', 'x');

  it.each([
    ['outside', 4, 4, 'pass'],
    ['outside', 3.9, 4, 'fail'],
    ['ground', 3.5, 3.5, 'pass'],
    ['ground', 3.4, 3.5, 'fail'],
    ['basement', 3.5, 3.5, 'pass'],
  ])('towards %s, counts only the %d m²·K/W behind the heating', (boundary, resistance, limit, verdict) => {
    const finding = behindOf(heated(boundary, resistance));
    expect(finding).toMatchObject({ limit, verdict });
    expect(finding.actual).toBeCloseTo(resistance, 9);
  });

  it('lets a floor on the ground pass by its conductance', () => {
    const finding = behindOf(heated('ground', 3, { temperatureFactor: 0.56 }));
    // (3.5 + 0.17)·0.56/0.7 − 0.17
    expect(finding.limit).toBeCloseTo(2.766, 9);
    expect(finding).toMatchObject({ verdict: 'pass', provisional: true });
  });

  it('asks a third less of category 13 below 16 °C', () => {
    expect(behindOf(heated('outside', 3), zone({ use: 'other', temperature: 15 })).limit).toBeCloseTo(8 / 3, 9);
  });

  it.each([
    [0.1, 'undetermined'],
    [0.3, 'fail'],
  ])('with only U = %d known it is %s', (u, verdict) => {
    expect(behindOf(add({ kind: 'floor', boundary: 'ground', u, surfaceHeating: true })).verdict).toBe(verdict);
  });

  it('asks about the floor where the plant has floor heating', () => {
    const result = prove((d) => (d.systems.heating[0].emitter = 'floor'));
    expect(verdictOf(result, 'surfaceHeating', 'slab')).toBe('undetermined');
  });

  it('binds a renovation only where it renews, and yields to structural reasons', () => {
    expect(behindOf(renovation, heated('outside', 1))).toBeUndefined();
    expect(behindOf(renovation, heated('outside', 1, { renewed: true })).verdict).toBe('fail');
    expect(behindOf(heated('outside', 1), inputs({ exemptions: { x: 'load' } })).verdict).toBe('not-applicable');
  });
});
