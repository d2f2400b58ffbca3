import { describe, expect, it } from 'vitest';
import { aggregate, constant, formula } from '@baubilanz/kernel';

const DEFINITION = { symbol: 'x', unit: '', en: 'x', de: 'x', clause: 'none', evidence: 'text' } as const;
const listed = formula(DEFINITION, (...values) => values);

describe('a formula', () => {
  it.each([0, 1, 2, 3, 4, 5, 6, 7, 8, 9, 10])('gets exactly its %i values, in order', (length) => {
    const values = Array.from({ length }, (_, index) => index + 0.5);
    expect(listed(...values.map((value) => constant(DEFINITION, value))).value).toEqual(values);
  });

  it.each([NaN, Infinity, -Infinity])('refuses a list that holds %d', (bad) => {
    expect(() => listed(constant(DEFINITION, 1), constant(DEFINITION, bad))).toThrow('came out as');
  });

  it('keeps its inputs when the list that held them changes', () => {
    const inputs = [constant(DEFINITION, 1)];
    const count = aggregate(DEFINITION, (values) => values.length)(inputs);
    inputs.pop();
    expect(count.inputs).toHaveLength(1);
  });
});
