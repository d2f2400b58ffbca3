// No publication rates a plant with its own pipes or stores, so these are worked from the method's formulas.
import { describe, expect, it } from 'vitest';
import { ratePlant } from './plant.js';

const pipe = (part, location) => ({ part, length: 10, u: 0.3, location });

describe('listed pipes replace the default network', () => {
  // 3 W/K for 4440 h on 100 m², with water at a mean of 38 °C.
  it.each([
    ['mains', 'unheated', 25],
    ['risers', 'inside', 18 * 0.15],
    ['branches', 'inside', 18 * 0.1 * 0.8],
  ])('of the heating: %s, %s', (part, location, kelvin) => {
    const { heating } = ratePlant({ area: 100, heating: { pipes: [pipe(part, location)] } });
    expect(heating.pipes.loss.value).toBeCloseTo((3 * kelvin * 4.44) / 100, 10);
  });

  it('of the hot water, with a credit for those inside only', () => {
    const pipes = [pipe('mains', 'unheated'), pipe('branches', 'inside')];
    const { loss, credit } = ratePlant({ area: 100, hotWater: { pipes } }).hotWater.pipes;
    expect(loss.value).toBeCloseTo((3 * (19 + 12) * 8.4) / 100, 10);
    expect(credit.value).toBeCloseTo(((3 * 12 * 8.4) / 100) * 0.85 * (185 / 350), 10);
  });
});

describe('a hot-water store', () => {
  const lossOf = (store) => ratePlant({ area: 100, hotWater: { store } }).hotWater.store.loss.value;

  // Inside, each kWh a day of standby loss costs 1.2 · 30/45 · 350/100 = 2.8 kWh/(m²·a).
  it.each([
    ['a stated standby loss', { standbyLoss: 1.5 }, 1.5],
    ['a stated volume', { volume: 243 }, 0.4 + 0.2 * 9],
    ['more than 1000 l, as two stores', { volume: 1243 }, 0.4 + 0.2 * 1000 ** 0.4 + 0.4 + 0.2 * 9],
  ])('with %s', (_, store, standby) => {
    expect(lossOf({ location: 'inside', ...store })).toBeCloseTo(2.8 * standby, 10);
  });

  it('that is left out loses nothing', () => {
    expect(lossOf(undefined)).toBe(0);
  });
});

it('a boiler inside counts as outside above 500 m²', () => {
  const factor = (area, location) => ratePlant({ area, boiler: { location } }).heating.generator.expenditure.value;
  expect(factor(500, 'inside')).toBeLessThan(factor(500, 'unheated'));
  expect(factor(501, 'inside')).toBe(factor(501, 'unheated'));
});

it('a larger collector field never yields less, and never more than is needed', () => {
  const shares = [1, 4, 10, 40, 400].map((area) => {
    const hotWater = { generators: ['boiler', 'collectors'] };
    return ratePlant({ area: 150, hotWater, collectors: { area } }).hotWater.solar.share.value;
  });
  expect(shares).toEqual(shares.toSorted((a, b) => a - b));
  expect(shares[0]).toBeGreaterThan(0);
  expect(shares[0]).toBeLessThan(shares[1]);
  expect(shares.at(-1)).toBeLessThanOrEqual(1);
});
