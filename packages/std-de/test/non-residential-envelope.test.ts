import { describe, expect, it } from 'vitest';
import { refusalOf } from '../../../test/buildings.js';
import { asHall, changing, depot, engine, finder, project, prove, stating, type Edit } from './depot.js';

// Expected values are hand calculations from the texts.

const opaque = finder('meanU', 'opaque');
const transparent = finder('meanU', 'transparent');
const cool = changing('rooms', { temperature: 18.9 });
const opening =
  (more: object): Edit =>
  ({ surfaces }) =>
    surfaces![0]!.openings!.push({ id: 'more', kind: 'door', area: 10, u: 2, ...more });

describe('mean U-values', () => {
  it('halve the slab, and leave out what lies over 5 m from its edge from 2014', () => {
    for (const edition of ['enev-2014', 'geg-2020', 'gmodg-2030'])
      expect(opaque(edition)?.actual).toBeCloseTo((90 + 160 + 100) / 1660, 12);
  });

  it('leave out the inner slab in 2009 only where that helps', () => {
    expect(opaque('enev-2009')?.actual).toBeCloseTo((250 + 160) / 1960, 12);
    expect(opaque('enev-2009', changing('slab', { u: 2 }))?.actual).toBeCloseTo((250 + 500) / 1660, 12);
  });

  it('count all of a slab up to 10 m wide', () => {
    expect(opaque('geg-2020', changing('slab', { perimeter: 180 }))?.actual).toBeCloseTo(410 / 1960, 12);
    // 64 × 12.5 m has an inner part of 54 × 2.5 m.
    expect(opaque('geg-2020', changing('slab', { perimeter: 153 }))?.actual).toBeCloseTo(383 / 1825, 12);
  });

  it('take a stated edge area, and are provisional without one', () => {
    const stated = opaque('geg-2020', stating('de', { slabEdgeAreas: { slab: 600 } }));
    expect(stated?.actual).toBeCloseTo(370 / 1760, 12);
    expect([stated?.provisional, opaque('geg-2020')?.provisional]).toEqual([false, true]);
    for (const slabEdgeAreas of [{ slab: 801 }, { roof: 1 }])
      expect(refusalOf(() => prove('geg-2020', stating('de', { slabEdgeAreas })))[0].path).toContain('slabEdgeAreas');
  });

  it('halve an attic in 2009 only', () => {
    const edits = [changing('roof', { kind: 'ceiling', boundary: 'attic' }), changing('slab', { perimeter: 180 })];
    expect(opaque('enev-2009', ...edits)?.actual).toBeCloseTo(330 / 1960, 12);
    expect(opaque('enev-2014', ...edits)?.actual).toBeCloseTo(410 / 1960, 12);
  });

  it('leave out doors under the EnEV only', () => {
    expect(opaque('enev-2016', opening({}))?.actual).toBeCloseTo(347.5 / 1650, 12);
    expect(opaque('geg-2020', opening({}))?.actual).toBeCloseTo(367.5 / 1660, 12);
    expect(opaque('enev-2016', opening({ kind: 'gate' }))?.actual).toBeCloseTo(367.5 / 1660, 12);
    expect(transparent('geg-2020', opening({ g: 0.5 }))?.actual).toBeCloseTo(92 / 70, 12);
  });

  it.each([
    ['enev-2009', [0.35, 1.9, 1.9, 3.1]],
    ['enev-2014', [0.35, 1.9, 1.9, 3.1]],
    ['enev-2016', [0.28, 1.5, 1.5, 2.5]],
    ['geg-2023', [0.28, 1.5, 1.5, 2.5]],
    ['gmodg-2027', [0.28, 1.5, 1.5, 2.5]],
  ])('have the limits of %s, which tighten warm zones only', (edition, limits) => {
    const limitsOf = (...edits: Edit[]): unknown[] =>
      prove(edition, opening({ kind: 'window', form: 'curtain-wall', g: 0.5 }), ...edits, (document) => {
        document.surfaces![1]!.openings = [{ id: 'band', kind: 'dome', form: 'rooflight-band', area: 9, u: 2, g: 0.5 }];
      })
        .checks.filter(({ id }) => id === 'meanU')
        .map(({ limit }) => limit);
    expect(limitsOf(changing('rooms', { temperature: 19 }))).toEqual(limits);
    expect(limitsOf(cool)).toEqual([0.5, 2.8, 3, 3.1]);
  });

  it('pass at the limit, fail above it and stay open without a U-value', () => {
    const verdicts = [1.5, 1.501, undefined].map((u) => transparent('geg-2024', changing('window', { u })));
    expect(verdicts.map((check) => check?.verdict)).toEqual(['pass', 'fail', 'undetermined']);
    expect(verdicts[0]?.decisive).toBe(true);
  });

  it('spare halls over 4 m with decentralised heating in 2016, and no others', () => {
    expect(finder('meanU', 'opaque-halls')('enev-2016', asHall(4.01))?.limit).toBe(0.35);
    expect(opaque('enev-2016', asHall(4))?.limit).toBe(0.28);
    expect(opaque('enev-2016', changing('rooms', { height: 6 }))?.limit).toBe(0.28);
    expect(opaque('geg-2020', asHall(6))?.limit).toBe(0.28);
  });
});

describe('H′T of 2007', () => {
  const loss = finder('transmissionLoss');
  const shape = 2020 / 2800;

  it('has a limit by window share and temperature', () => {
    expect(loss('enev-2007', changing('window', { area: 126 }))?.limit).toBeCloseTo(0.3 + 0.15 / shape, 12);
    expect(loss('enev-2007', changing('window', { area: 126.1 }))?.limit).toBeCloseTo(0.35 + 0.24 / shape, 12);
    expect(finder('transmissionLoss', 'low')('enev-2007', cool)?.limit).toBeCloseTo(0.7 + 0.13 / shape, 12);
  });

  it('counts temperature factors and bridges', () => {
    const actual = loss('enev-2007', changing('slab', { temperatureFactor: 0.5 }))?.actual;
    expect(actual).toBeCloseTo((90 + 72 + 160 + 160) / 2020 + 0.05, 12);
  });

  it('falls to 76 % for unrated heating', () => {
    const limit = loss('enev-2007', stating('enev', { unratedHeating: true }))?.limit;
    expect(limit).toBeCloseTo(0.76 * (0.3 + 0.15 / shape), 12);
  });
});

describe('a renovation', () => {
  const renovated = [project('renovation'), changing('wall', { renewed: true, u: 0.3 })];

  it.each([
    ['enev-2009', 0.49, 2.66],
    ['enev-2016', 0.49, 2.66],
    ['geg-2020', 0.56, 2.66],
    ['gmodg-2030', 0.56, 2.66],
  ])('has 140 %% of the milder means under %s', (edition, ofOpaque, ofWindows) => {
    expect(opaque(edition, ...renovated)?.limit).toBeCloseTo(ofOpaque, 12);
    const at = (u: number): unknown => transparent(edition, ...renovated, changing('window', { u }))?.verdict;
    expect([at(ofWindows), at(ofWindows + 0.001)]).toEqual(['pass', 'fail']);
  });

  it('rounds 0.625 down in cool zones', () => {
    const limit = finder('meanU', 'opaque-low')('geg-2020', ...renovated, cool)?.limit;
    expect(limit).toBeCloseTo(0.84, 12);
  });

  it.each([
    ['enev-2007', false, 1.4],
    ['enev-2016', false, 1.4],
    ['geg-2024', false, 1.4],
    ['gmodg-2027', true, 1.5],
    ['gmodg-2028', false, 1.5],
    ['gmodg-2028', true, 1.6],
    ['gmodg-2030', false, 1.6],
  ])('may exceed the unscaled reference under %s, public: %s', (edition, publicBuilding, share) => {
    const { checks, reference } = prove(edition, ...renovated, stating('de', { publicBuilding }));
    const limit = checks.find(({ id }) => id === 'primaryEnergy')?.limit;
    expect(limit).toBeCloseTo(share * reference!.values.specificPrimaryEnergy!.value!, 9);
  });

  it('needs both tests of the whole building once a component fails', () => {
    const verdict = (u: number): string =>
      prove('geg-2020', ...renovated, changing('window', { u, area: 5 }), stating('de', { publicBuilding: false }))
        .verdict;
    expect([verdict(2.66), verdict(2.67)]).toEqual(['pass', 'fail']);
  });

  it.each(['enev-2014', 'geg-2020'])('has the column for cool zones under %s', (edition) => {
    const wall = finder('componentU', 'wall');
    expect(wall(edition, ...renovated)).toMatchObject({ limit: 0.24, verdict: 'fail' });
    expect(wall(edition, ...renovated, cool)).toMatchObject({ limit: 0.35, verdict: 'pass' });
    const slab = finder('componentU', 'slab')(edition, ...renovated, cool, changing('slab', { renewed: true }));
    expect(slab?.verdict).toBe('not-applicable');
    const facade = changing('window', { renewed: true, form: 'curtain-wall' });
    expect(finder('componentU', 'window')(edition, ...renovated, facade)?.limit).toBe(1.5);
  });
});

describe('an extension', () => {
  const added = project('extension');

  it('has the rounded 125 % under the GEG, until it more than doubles the building from 2023', () => {
    expect(opaque('geg-2020', added)?.limit).toBe(0.4);
    expect(opaque('geg-2023', added, stating('geg', { formerArea: 750 }))?.limit).toBe(0.4);
    expect(opaque('geg-2023', added, stating('geg', { formerArea: 749 }))?.limit).toBe(0.28);
    expect(prove('geg-2023', added).verdict).toBe('undetermined');
  });

  it('keeps the level of 2009 under the EnEV 2016, or the component limits without a new generator', () => {
    expect(opaque('enev-2016', added, changing('heater', { renewed: true }))?.limit).toBe(0.35);
    expect(finder('componentU', 'wall')('enev-2016', added)).toMatchObject({ limit: 0.24, verdict: 'fail' });
  });
});

it.each(['enev-2014', 'geg-2020'])('a building of up to 50 m² may meet the component limits under %s', (edition) => {
  const routes = (netFloorArea: number): unknown[] => [
    ...new Set(
      prove(edition, changing('rooms', { netFloorArea }))
        .checks.filter(({ id }) => ['primaryEnergy', 'meanU', 'componentU'].includes(id))
        .map(({ route }) => route),
    ),
  ];
  expect(routes(50)).toEqual(['calculation', 'smallBuilding']);
  expect(routes(50.1)).toEqual([undefined]);
});

describe('the class of a mean', () => {
  it('is an id in the subject, and words in the label', () => {
    const { checks } = engine.check(depot(cool), { edition: 'geg-2024', language: 'de' });
    expect(checks.filter(({ id }) => id === 'meanU').map(({ subject, label }) => [subject, label])).toEqual([
      ['opaque-low', 'Mittlerer U-Wert, opake Bauteile unter 19 °C'],
      ['transparent-low', 'Mittlerer U-Wert, transparente Bauteile unter 19 °C'],
    ]);
  });

  it('cannot be made milder by a form that does not fit', () => {
    const [fault] = refusalOf(() => prove('geg-2024', changing('window', { form: 'rooflight-band' })));
    expect(fault?.path).toBe('surfaces[0].openings[0].form');
  });
});
