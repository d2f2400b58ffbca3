import { createEngine } from '@baubilanz/kernel';
import { describe, expect, it } from 'vitest';
import { hut, limits, toy2000, toyMethod } from './toy.js';

const edition = (parent, id, more) =>
  parent.amend({ id, version: '1.0.0', title: { en: id, de: id }, validity: [], provides: [], ...more });
const limit = (value) => [limits.amend({ all: value })];

const first = edition(toy2000, 'first', {
  regimes: [
    {
      id: 'shops',
      covers: ({ zones }) => zones[0].use === 'retail',
      methods: [{ ...toyMethod, id: 'for-shops' }],
      provides: limit(50),
    },
  ],
});
const second = edition(first, 'second', { provides: limit(20) });
const third = edition(second, 'third', { regimes: [{ id: 'shops', provides: limit(40) }] });
const fourth = edition(third, 'fourth', { regimes: [{ id: 'shops', provides: [], repeals: ['toy.check'] }] });

const engine = createEngine({ plugins: [fourth] });
const shop = hut((document) => (document.zones[0].use = 'retail'));
const limitOf = (document, id) => engine.check(document, { edition: id }).checks[0]?.limit;

describe('a regime', () => {
  it('lies over the general rules of later editions too, until one amends it', () => {
    const ids = ['first', 'second', 'third', 'fourth'];
    expect(ids.map((id) => limitOf(shop, id))).toEqual([50, 50, 40, undefined]);
    expect(ids.map((id) => limitOf(hut(), id))).toEqual([30, 20, 20, 20]);
  });

  it('brings its own methods, and is named in the result', () => {
    expect(engine.check(shop, { edition: 'third' })).toMatchObject({ regime: 'shops', method: 'for-shops' });
    expect(engine.check(hut(), { edition: 'third' })).not.toHaveProperty('regime');
    expect(() => engine.check(shop, { edition: 'third', method: 'sum' })).toThrow('for-shops');
  });
});
