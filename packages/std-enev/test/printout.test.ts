// The worked house in the manual of the PBS "Programmgruppe 59". With its printed U-values it is a shipped case.
import { allPlugins, createEngine } from 'baubilanz';
import { describe, expect, it } from 'vitest';
import { example } from '../../../test/buildings.js';

const engine = createEngine({ plugins: allPlugins });

describe('entered from its layers', () => {
  const house = example('timber-house');

  it.each([
    ['north-wall', 0.145],
    ['north-roof', 0.179],
    ['slab', 0.272],
    ['front-door', 1.721],
    ['north-roof-windows', 1.121],
  ])('%s has the printed U-value %d', (id, u) => {
    expect(engine.check(house).surfaces[id].u).toBeCloseTo(u, 3);
  });

  it.each(['primaryEnergy', 'checks.primaryEnergy.limit'])('%s has clause and evidence on every step', (figure) => {
    const steps = engine.explain(house, figure).steps.filter(({ origin }) => origin !== 'given');
    expect(steps.length).toBeGreaterThan(100);
    expect(steps.filter(({ clause, evidence, label }) => !clause || !evidence || !label)).toEqual([]);
  });

  it("follows the primary energy down to a layer's thickness, with the numbers of the result", () => {
    const { steps } = engine.explain(house, 'primaryEnergy');
    expect(steps).toContainEqual(
      expect.objectContaining({ path: 'constructions[0].layers[3].thickness', value: 0.14, unit: 'm' }),
    );
    expect(steps[0].value).toEqual(engine.check(house).values.primaryEnergy.monthly);
  });
});
