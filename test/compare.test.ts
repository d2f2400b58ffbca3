import { allPlugins, createEngine } from 'baubilanz';
import { describe, expect, it } from 'vitest';
import { block } from './buildings.js';

const engine = createEngine({ plugins: allPlugins });
const ids = engine.editions().map(({ id }) => id);
const between = (editions, edit?) => engine.compare(block(edit), { editions });
const of = ({ differences }, quantity) => differences.find((difference) => difference.quantity === quantity);
const amountOf = ({ causes }, id) => causes.find((cause) => cause.id === id)?.amount;

describe.each(ids.filter((id) => id !== 'enev-2009'))('EnEV 2009 against %s', (edition) => {
  const comparison = between(['enev-2009', edition]);

  it('has the results of two separate proofs', () => {
    expect(comparison.results).toEqual(['enev-2009', edition].map((id) => engine.check(block(), { edition: id })));
  });

  it('explains the heating demand, and leaves under 5 % of it unexplained', () => {
    const [before, after] = comparison.results.map(({ values }) => values.heatingDemand.value);
    const { causes, remainder } = of(comparison, 'heatingDemand');
    expect(causes.reduce((sum, { amount }) => sum + amount, remainder)).toBeCloseTo(after - before, 6);
    expect(Math.abs(remainder)).toBeLessThan(0.05 * before);
  });

  it('only turns the signs when asked the other way round', () => {
    const back = between([edition, 'enev-2009']);
    for (const { quantity, causes } of comparison.differences)
      for (const { id, amount } of causes) expect(amountOf(of(back, quantity), id), id).toBeCloseTo(-amount, 6);
  });
});

describe('Germany against Austria', () => {
  const comparison = between(['enev-2009', 'oib-2023']);

  it('puts the difference of the internal gains down to that cause', () => {
    // 5 W/m² on A_N = 160 m², against 2.6875 W/m² on 0.8 of the gross floor area.
    expect(amountOf(of(comparison, 'heatGains'), 'gains')).toBeCloseTo((2.6875 * 128 - 5 * 160) * 8.76, 0);
  });

  it('warns of the floor areas even where their sizes agree', () => {
    expect(comparison.diagnostics.map(({ code }) => code)).toContain('different-reference-areas');
  });

  it('compares the envelope of a house without plant', () => {
    const bare = between(['enev-2009', 'oib-2023'], (d) => delete d.systems);
    expect(bare.differences.map(({ quantity }) => quantity)).toEqual(['heatLosses', 'heatGains', 'heatingDemand']);
    expect(of(bare, 'heatingDemand').causes).toEqual(
      of(comparison, 'heatingDemand').causes.map((cause) => ({ ...cause, amount: expect.closeTo(cause.amount, 6) })),
    );
  });
});

it('finds neither climate nor temperature between OIB 2019 and 2023', () => {
  const comparison = between(['oib-2019', 'oib-2023']);
  expect(of(comparison, 'heatingDemand')).toMatchObject({ difference: 0, causes: [] });
  expect(amountOf(of(comparison, 'primaryEnergy'), 'conversionFactors')).toBeLessThan(0);
  expect(comparison.diagnostics).toEqual([]);
});
