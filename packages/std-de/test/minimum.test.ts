// Expected values: DIN 4108-2:2013-02, sections 5 and 6, by hand.
import { describe, expect, it } from 'vitest';
import { block, checkOf, example, refusalOf } from '../../../test/buildings.js';
import { checksOf, engine, verdictsOf, withWall } from './minimum-house.js';

const edition = 'enev-2016';
const IDS = ['minimumResistance', 'bayResistance', 'frameU', 'panelU', 'doubleGlazing', 'mould'];
const linesOf = (document) =>
  engine
    .check(document, { edition })
    .checks.filter(({ id }) => IDS.includes(id))
    .map(({ id, verdict, subject }) => [id, verdict, subject].join(' ').trim());

describe('the result stays short', () => {
  it('for a house of U-values', () => {
    expect(linesOf(block())).toEqual(['minimumResistance pass slab', 'frameU undetermined', 'mould undetermined']);
    expect(checksOf(block(), edition)[0]).toMatchObject({
      actual: expect.closeTo(3.83, 9),
      limit: 1.75,
      decisive: false,
    });
  });

  it('with one line for each construction', () => {
    expect(checksOf(example('timber-house'), edition).map(({ subject }) => subject)).toEqual([
      'north-wall',
      'north-roof',
      'slab',
    ]);
  });

  it('while every failure stands alone, and open surfaces share a line', () => {
    const walls = (u) => block(({ surfaces }) => surfaces.slice(0, 4).forEach((wall) => (wall.u = u)));
    expect(verdictsOf(walls(0.9), edition)).toEqual(['fail', 'fail', 'fail', 'fail', 'pass']);
    const [open, rest] = checksOf(walls(0.7), edition);
    expect([open.verdict, rest.verdict]).toEqual(['undetermined', 'pass']);
    expect(open.reasons.map(({ message }) => message)).toEqual([
      expect.stringContaining('"builtAs" and "massPerArea"'),
      'Also open: wall-E, wall-S, wall-W.',
    ]);
  });
});

describe('windows', () => {
  const withWindow = (window) => withWall({ u: 0.2, openings: [{ id: 'w', kind: 'window', g: 0.5, ...window }] });
  const verdict = (window, id) => checkOf(engine.check(withWindow(window), { edition }), id, 'w')?.verdict;
  const built = (frame, glass, more) => ({
    width: 1,
    height: 1,
    frame: { u: frame, width: 0.1 },
    glazing: { u: glass, psi: 0 },
    ...more,
  });

  it('need frames of at most 2.9', () => {
    expect([2.9, 2.91].map((u) => verdict(built(u, 1), 'frameU'))).toEqual(['pass', 'fail']);
    expect([2.9, 2.91].map((frameU) => verdict({ area: 1, u: 1.3, frameU }, 'frameU'))).toEqual(['pass', 'fail']);
    expect(verdict(built(4, 1, { kind: 'door' }), 'frameU')).toBeUndefined();
    expect(refusalOf(() => verdict(built(2, 1, { frameU: 2 })))).toMatchObject([{ code: 'conflicting-keys' }]);
  });

  it('need panels of at most 0.73', () => {
    const panelled = (u) =>
      built(1, 1, { glazing: undefined, panel: { u, psi: 0, panes: [{ width: 0.8, height: 0.8 }] } });
    expect([0.73, 0.74].map((u) => verdict(panelled(u), 'panelU'))).toEqual(['pass', 'fail']);
  });

  it('need two panes', () => {
    expect([1.1, 3.3, 4, 5.8].map((u) => verdict(built(2, u), 'doubleGlazing'))).toEqual([
      undefined,
      'pass',
      'undetermined',
      'fail',
    ]);
    expect([1, 2, undefined].map((glassLayers) => verdict({ area: 1, u: 3, glassLayers }, 'doubleGlazing'))).toEqual([
      'fail',
      'pass',
      'undetermined',
    ]);
  });
});

describe('mould', () => {
  const joint = (surfaceFactor, edit) => withWall({ u: 0.2, junctions: [{ id: 'reveal', surfaceFactor }] }, edit);
  const used = (use, temperature) => (document) => Object.assign(document.zones[0], { use, temperature });

  it('is judged at the junctions that are listed, and a failure fails the building', () => {
    expect(verdictsOf(joint(0.7), edition, 'mould')).toEqual(['pass']);
    expect([0.7, 0.69].map((f) => engine.check(joint(f), { edition: 'enev-2002' }).verdict)).toEqual(['pass', 'fail']);
  });

  it('stays open where only a low-heated zone lists junctions', () => {
    const document = joint(0.8, ({ zones, surfaces }) => {
      zones[0].use = 'office';
      zones.push({ ...zones[0], id: 'store', use: 'retail', temperature: 15 });
      surfaces.forEach((surface, position) => (surface.zone = position === 0 ? 'store' : zones[0].id));
    });
    expect(verdictsOf(document, edition, 'mould')).toEqual(['not-applicable', 'undetermined']);
  });

  it('follows the use', () => {
    expect(checksOf(joint(0.8, used('school')), edition, 'mould')).toMatchObject([
      { verdict: 'pass', provisional: true },
    ]);
    expect(verdictsOf(joint(0.8, used('pool')), edition, 'mould')).toEqual(['undetermined']);
    expect(verdictsOf(joint(0.5, used('retail', 15)), edition, 'mould')).toEqual(['not-applicable']);
    expect(verdictsOf(joint(0.5, used('residential', 15)), edition, 'mould')).toEqual(['fail']);
  });
});

it('a party wall is judged only where its neighbour is not assured', () => {
  const party = (neighbourAssured) => withWall({ u: 2, boundary: 'heated', openings: undefined, neighbourAssured });
  expect(verdictsOf(party(undefined), edition)).toEqual(['pass']);
  expect(verdictsOf(party(false), edition)).toEqual(['fail', 'pass']);
});

it.each(['enev-2002', 'enev-2016', 'geg-2024'])('an inverted roof enters the balance of %s with table 4', (name) => {
  const document = block((house) => {
    const layers = [{ resistance: 0.5 }, { resistance: 4.5, aboveWaterproofing: true, closedCell: true }];
    house.constructions = [{ id: 'inverted', layers }];
    house.surfaces[4] = { id: 'roof', kind: 'roof', boundary: 'outside', area: 80, construction: 'inverted' };
  });
  expect(engine.check(document, { edition: name }).surfaces.roof.u).toBeCloseTo(1 / 5.14 + 0.03, 9);
});

it('a wall and a steep roof of one construction have one U-value, whichever comes first', () => {
  const uOf = (kinds) => {
    const document = block((house) => {
      const layers = [{ resistance: 2 }, { resistance: 3, aboveWaterproofing: true, closedCell: true }];
      house.constructions = [{ id: 'both', layers }];
      for (const kind of kinds)
        house.surfaces.push({
          id: `steep-${kind}`,
          kind,
          tilt: 70,
          azimuth: 0,
          boundary: 'outside',
          area: 5,
          construction: 'both',
        });
    });
    return engine.check(document, { edition }).surfaces['steep-wall'].u;
  };
  expect(uOf(['roof', 'wall'])).toBeCloseTo(1 / 2.17, 9);
  expect(uOf(['wall', 'roof'])).toBeCloseTo(1 / 2.17, 9);
});

it('a claim that the figures of a top ceiling refute is reported', () => {
  const document = block((house) => {
    house.project.kind = 'existing';
    house.building.dwellings = 3;
    house.surfaces[4] = { id: 'top', kind: 'ceiling', boundary: 'attic', area: 80, u: 2 };
    house.standards = { ...house.standards, de: { topCeiling: { meetsMinimum: true } } };
  });
  const result = engine.check(document, { edition: 'geg-2024' });
  expect(checkOf(result, 'topCeiling', 'top').verdict).toBe('fail');
  expect(result.diagnostics.filter(({ path }) => path.endsWith('meetsMinimum'))).toMatchObject([{ code: 'set-aside' }]);
});

it('a U-value that a survey assumed decides nothing', () => {
  const document = example('old-house');
  document.project = { kind: 'extension' };
  expect(new Set(verdictsOf(document, 'enev-2002'))).toEqual(new Set(['undetermined']));
});

it.each([
  [400, 'pass'],
  [50, 'fail'],
])('a top ceiling of R = 1 and %d kg/m² is judged by the same rule: %s', (massPerArea, verdict) => {
  const document = block((house) => {
    house.project.kind = 'existing';
    house.building.dwellings = 3;
    const ceiling = { id: 'top', kind: 'ceiling', boundary: 'attic', area: 80, u: 1 / 1.2 };
    house.surfaces[4] = { ...ceiling, builtAs: 'homogeneous', massPerArea };
  });
  expect(verdictsOf(document, 'geg-2024', 'topCeiling')).toEqual([verdict]);
});
