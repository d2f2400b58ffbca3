import { describe, expect, it } from 'vitest';
import { engine, summerOf, verdictsOf, withRoom } from '../../std-de/test/summer-house.js';

/** The walls have 225 m², so 30 % are 67.5 m² of glass, of which the south wall takes 52.5. */
const glassy = (south, edit = (document) => document) =>
  withRoom(10, (document) => {
    document.surfaces[2].openings[0].area = south;
    edit(document);
  });
const office = (more) => (document) => Object.assign(document.zones[0], { use: 'office', ...more });
const extension = (enev) =>
  withRoom(10, (document) => Object.assign(document, { project: { kind: 'extension' }, standards: { enev } }));

describe.each(['enev-2002', 'enev-2004'])('%s', (edition) => {
  it('asks for it only above 30 % of windows, at normal temperature', () => {
    expect(verdictsOf(glassy(52.5), edition)).toEqual(['not-applicable']);
    expect(verdictsOf(glassy(52.6), edition)).toEqual(['fail']);
    expect(verdictsOf(glassy(52.6, office({ temperature: 18 })), edition)).toEqual(['not-applicable']);
  });

  it('leaves a cooled office the way of a low cooling load, and a dwelling not', () => {
    const cool = ({ systems }) => (systems.cooling = [{ id: 'split', kind: 'room-units' }]);
    const cooledOffice = glassy(53, (document) => [cool, office()].forEach((edit) => edit(document)));
    expect(summerOf(engine.check(cooledOffice, { edition }))).toMatchObject([
      { verdict: 'fail', route: 'solarInput' },
      { verdict: 'undetermined', route: 'coolingLoad' },
    ]);
    expect(verdictsOf(glassy(53, cool), edition)).toEqual(['fail']);
  });
});

// 2003: 0.03 + 0.06·(10 + 0.3·5)/20 + 0.02. 2013: 0.088 + 0.060 − 0.231·0.5.
it.each([
  ['enev-2002', 0.0845, true],
  ['enev-2004', 0.0845, false],
  ['enev-2007', 0.0845, false],
  ['enev-2009', 0.0845, false],
  ['enev-2014', 0.0325, false],
  ['enev-2016', 0.0325, false],
])('%s permits %d; provisional: %s', (edition, limit, provisional) => {
  expect(summerOf(engine.check(glassy(53), { edition }))).toMatchObject([
    { limit: expect.closeTo(limit, 10), provisional },
  ]);
});

it.each(['enev-2007', 'enev-2009', 'enev-2014'])('%s binds extensions above 50 m²', (edition) => {
  expect(verdictsOf(extension({ usableArea: 50 }), edition)).toEqual(['not-applicable']);
  expect(verdictsOf(extension({ usableArea: 50.1 }), edition)).toEqual(['fail']);
});

it('spares a converted attic in 2007 only', () => {
  const attic = extension({ usableArea: 60, conversion: true });
  expect([verdictsOf(attic, 'enev-2007'), verdictsOf(attic, 'enev-2009')]).toEqual([['not-applicable'], ['fail']]);
});

it('spares a small building that meets the component limits', () => {
  const small = withRoom(10, (document) => (document.standards = { enev: { usableArea: 50 } }));
  const result = engine.check(small, { edition: 'enev-2014' });
  expect(summerOf(result)).toMatchObject([{ verdict: 'fail', route: 'calculation' }]);
  expect(result.verdict).toBe('pass');
});

it('asks until 2014 for a room in each zone that is no dwelling', () => {
  const twoZones = withRoom(2.5, (document) => {
    document.zones.push({ id: 'bureau', use: 'office', grossVolume: 100 });
    for (const surface of document.surfaces) surface.zone = surface.id === 'wall-E' ? 'bureau' : 'house';
    document.rooms[0].zone = 'house';
    document.zones[0].use = 'retail';
  });
  const subjects = (edition) => summerOf(engine.check(twoZones, { edition })).map(({ subject }) => subject);
  expect([subjects('enev-2009'), subjects('enev-2014')]).toEqual([['parlour', 'bureau'], ['parlour']]);
});

it.each([
  ['enev-2007', 'EnEV 2007 § 4 (5)'],
  ['enev-2009', 'EnEV 2009 § 4 (4)'],
  ['enev-2014', 'EnEV 2014 § 4 (4)'],
])('%s cites %s for an office, and § 3 (4) for a dwelling', (edition, clause) => {
  const clauseOf = (document) => summerOf(engine.check(document, { edition }))[0].clause;
  expect(clauseOf(withRoom(10, office()))).toBe(clause);
  expect(clauseOf(withRoom(10))).toContain('§ 3 (4)');
});
