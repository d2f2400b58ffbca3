import { comparable, constant, provide } from '@baubilanz/kernel';
import { describe, expect, it } from 'vitest';
import { refusalOf } from '../../../test/buildings.js';
import { amended, definition, engineWith, hut } from './toy.js';

const named = (name) => ({ en: name, de: `${name} auf Deutsch` });
const product = {
  id: 'toy.product',
  causes: { a: named('a'), b: named('b'), c: named('c') },
  quantities: { energy: { ...named('energy'), unit: 'kWh/a' } },
  evaluate: ({ a, b, c }) => ({ energy: a * b * c }),
};
const offering = (id, conditions, energy, { area = 100, model = product, remarks = [] } = {}) =>
  amended(id, {
    provides: [
      provide(comparable, {}, () => ({
        model,
        conditions,
        quantities: { energy: constant(definition('Q'), energy) },
        referenceArea: constant(definition('A'), area),
        remarks,
      })),
    ],
  });
const old = offering('old', { a: 1, b: 1, c: 1 }, 1);
const against = (other) => engineWith(old, other).compare(hut(), { editions: ['old', 'new'] });
const codesOf = ({ diagnostics }) => diagnostics.map(({ code }) => code);

describe('compare', () => {
  it('averages each cause over every order of switching, and leaves the rest as remainder', () => {
    // Switching a from 1 to 2 adds b·c: 1 in two of six orders, 3 in one, 5 in one, 15 in two. So 40/6.
    const [difference] = against(offering('new', { a: 2, b: 3, c: 5 }, 32)).differences;
    expect(difference).toMatchObject({
      from: 'old',
      to: 'new',
      difference: 31,
      causes: [
        { id: 'c', amount: expect.closeTo((4 * (2 + 2 + 3 + 12)) / 6, 9) },
        { id: 'b', amount: expect.closeTo((2 * (2 + 2 + 5 + 20)) / 6, 9) },
        { id: 'a', amount: expect.closeTo(40 / 6, 9) },
      ],
      remainder: expect.closeTo(2, 9),
    });
  });

  it('names no cause that the editions share', () => {
    expect(against(offering('new', { a: 1, b: 4, c: 1 }, 4)).differences[0].causes).toEqual([
      { id: 'b', label: 'b', amount: 3 },
    ]);
  });

  it('warns of different floor areas, and only of those', () => {
    expect(codesOf(against(offering('new', { a: 2, b: 1, c: 1 }, 2)))).toEqual([]);
    const { diagnostics } = against(offering('new', { a: 2, b: 1, c: 1 }, 2, { area: 125 }));
    expect(diagnostics).toMatchObject([
      { code: 'different-reference-areas', message: expect.stringMatching(/100 m².*125 m²/) },
    ]);
  });

  it('gives no causes across different models', () => {
    const comparison = against(offering('new', { a: 2, b: 1, c: 1 }, 2, { model: { ...product, id: 'other' } }));
    expect(comparison.differences).toMatchObject([{ difference: 1, causes: [], remainder: 1 }]);
    expect(codesOf(comparison)).toEqual(['not-comparable']);
  });

  it('still gives the verdict of an edition that declares nothing', () => {
    const { results, quantities, differences } = engineWith(old).compare(hut(), { editions: ['old', 'toy-2000'] });
    expect(results.map(({ verdict }) => verdict)).toEqual(['pass', 'pass']);
    expect(quantities[0].values).toEqual([1, null]);
    expect(differences).toEqual([]);
  });

  it('blames the edition whose model throws', () => {
    const model = { ...product, evaluate: () => JSON.parse('{') };
    const engine = engineWith(offering('broken', { a: 2, b: 1, c: 1 }, 2, { model }), old);
    expect(refusalOf(() => engine.compare(hut(), { editions: ['broken', 'old'] }))[0].message).toContain('broken');
  });

  it.each([[[]], [['old']], [['old', 'old']], ['old,new']])('refuses the editions %j', (editions) => {
    expect(refusalOf(() => engineWith(old).compare(hut(), { editions }))).toMatchObject([{ code: 'usage' }]);
  });
});
