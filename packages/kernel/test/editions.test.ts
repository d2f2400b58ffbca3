import { describe, expect, it } from 'vitest';
import { refusalOf } from '../../../test/buildings.js';
import { amended, engineWith, hut, toyMethod } from './toy.js';

const engine = engineWith(
  amended('north', { validity: [{ country: 'XX', state: 'North', from: '2010-01-01' }] }),
  amended('south', {
    validity: [{ country: 'XX', state: 'South', from: '2012-01-01' }],
    methods: [toyMethod, { id: 'other', title: '', provides: [] }],
  }),
  amended('draft'),
);
const at = (date, state?, country = 'XX') =>
  hut((d) => Object.assign(d, { project: { date }, site: { country, state } }));

describe('the edition', () => {
  it.each([
    ['2000-01-01', undefined, 'toy-2000'],
    ['2009-12-31', 'North', 'toy-2000'],
    ['2010-01-01', 'north', 'north'],
    ['2012-01-01', 'South', 'south'],
  ])('on %s in %s is %s', (date, state, edition) => {
    expect(engine.check(at(date, state)).edition).toBe(edition);
  });

  it.each([
    ['before the first', at('1999-12-31'), 'no-edition', 'project.date', 'toy-2000'],
    ['in a gap', at('2011-01-01', 'South'), 'no-edition', 'project.date', 'south'],
    ['abroad', at('2005-01-01', undefined, 'YY'), 'no-edition', 'site.country', 'toy-2000'],
    ['without a date', at(undefined, 'North'), 'edition-in-doubt', 'project.date', 'toy-2000, north'],
    ['without a state', at('2013-01-01'), 'edition-in-doubt', 'site.state', 'north, south'],
    ['without a state, though only one is known', at('2011-01-01'), 'edition-in-doubt', 'site.state', 'north'],
  ])('is not guessed %s', (_, document, code, path, candidates) => {
    expect(refusalOf(() => engine.check(document))).toMatchObject([
      { code, path, message: expect.stringContaining(candidates) },
    ]);
  });

  it('may be named for any date, with a warning', () => {
    expect(engine.check(at('1990-01-01'), { edition: 'toy-2000' }).diagnostics).toMatchObject([
      { severity: 'warning', code: 'outside-validity' },
    ]);
    expect(engine.check(at('1990-01-01'), { edition: 'draft' }).diagnostics).toEqual([]);
  });

  it('and the method must exist', () => {
    expect(refusalOf(() => engine.check(hut(), { edition: 'nroth' }))[0].message).toContain('"north"');
    expect(refusalOf(() => engine.check(hut(), { method: 'other' }))[0].code).toBe('unknown-method');
    expect(engine.check(hut(), { edition: 'south', method: 'other' })).toMatchObject({ method: 'other', values: {} });
  });
});
