// The worked house in the manual of the PBS "Programmgruppe 59", positions 8 to 11.
import { allPlugins, createEngine } from 'baubilanz';
import { describe, expect, it } from 'vitest';
import { checkOf, example, printedHouse } from '../../../test/buildings.js';

const engine = createEngine({ plugins: allPlugins });
const deviation = (actual, printed) => Math.abs(actual / printed - 1) * 100;

describe('with the printed U-values', () => {
  const result = engine.check(printedHouse());

  // The printout has its own variant of the night shutdown and a lower heat capacity for the gains: hence 1 % and 1.5 %.
  it.each([
    ['envelopeArea', 418.24, 418.24, 0.01],
    ['referenceArea', 193.93, 193.93, 0.01],
    ['transmissionCoefficient', 117.83, 146.09, 0.05],
    ['ventilationCoefficient', 86.13, 86.13, 0.05],
    ['hotWaterDemand', 2424.13, 2424.13, 0.01],
    ['auxiliaryEnergy', 798.21, 769.56, 0.05],
    ['heatingDemand', 8534.66, 10404.17, 1],
    ['finalEnergy', 9166.1 + 798.21, 11956.32 + 769.56, 1.5],
    ['primaryEnergy', 12158.05, 15152.82, 1.5],
  ])('%s is %d, and %d in the reference building, within %d %%', (id, house, reference, percent) => {
    expect(deviation(result.values[id].value, house)).toBeLessThan(percent);
    expect(deviation(result.reference.values[id].value, reference)).toBeLessThan(percent);
  });

  it('passes both limits', () => {
    expect(result.verdict).toBe('pass');
    expect(deviation(checkOf(result, 'primaryEnergy').limit, 78.14)).toBeLessThan(1.5);
    expect(checkOf(result, 'transmissionLoss').limit).toBe(0.4);
  });
});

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
