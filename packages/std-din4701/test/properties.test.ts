// Physical bounds for the parts that no publication checks.
import { samplePlants } from '@baubilanz/std-din4701/internal';
import { energyUse } from '@baubilanz/std-iso/internal';
import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { block } from '../../../test/buildings.js';
import { engine, notices } from '../../std-iso/test/setup.js';
import { ratePlant } from './plant.js';

const between = (min, max) => fc.double({ min, max, noNaN: true });
const ordered = (min, max) =>
  fc.tuple(between(min, max), between(min, max)).map((pair) => pair.toSorted((a, b) => a - b));
const area = between(30, 20000);
const holds = (...parts) => fc.assert(fc.property(...parts), { numRuns: 25 });
const year = ({ value }) => value.reduce((sum, month) => sum + month, 0);
const NOISE = 1e-9;

const heatedByPump = (data, flow) =>
  ratePlant({
    area: 150,
    generators: [{ id: 'pump', kind: 'heat-pump', ...data }],
    heating: { generators: ['pump'], flow, return: flow - 5 },
  }).heating;

it('a heat pump does worse at a warmer flow, beats a rod, and stays below Carnot', () => {
  const sourceTemperatures = { air: 2, brine: 0, water: 10 };
  holds(
    fc.constantFrom('air', 'brine', 'water'),
    fc.option(between(2, 6), { nil: undefined }),
    ordered(35, 55),
    (source, cop, flows) => {
      const [cool, warm] = flows.map((flow) => heatedByPump({ source, cop }, flow).generator.expenditure.value);
      expect(cool).toBeLessThanOrEqual(warm + NOISE);
      expect(warm).toBeLessThan(1);
      expect(cool).toBeGreaterThan((flows[0] - sourceTemperatures[source]) / (flows[0] + 273.15));
    },
  );
});

it('a warmer bivalence point, or switching off below it, leaves more to the rod', () => {
  holds(ordered(-20, 5), ([cold, warm]) => {
    const share = (bivalencePoint, operation) =>
      heatedByPump({ source: 'air', bivalencePoint, operation }, 35).generator.share.value;
    expect(share(warm, 'parallel')).toBeLessThanOrEqual(share(cold, 'parallel') + NOISE);
    expect(share(warm, 'alternative')).toBeLessThan(share(warm, 'parallel'));
  });
});

it('a better exchanger recovers more, and never more than the air carries off', () => {
  holds(area, ordered(0, 1), fc.constantFrom('inside', 'attic', 'basement'), (size, efficiencies, ducts) => {
    const [poor, good] = efficiencies.map(
      (heatRecovery) =>
        ratePlant({ area: size, ventilation: [{ id: 'unit', kind: 'balanced', motor: 'dc', heatRecovery, ducts }] })
          .ventilation.recovered.value,
    );
    expect(poor).toBeGreaterThanOrEqual(0);
    expect(poor).toBeLessThanOrEqual(good + NOISE);
    expect(good).toBeLessThanOrEqual(69.6 * 0.34 * efficiencies[1] + NOISE);
  });
});

it('a larger or better field never takes more fuel', () => {
  const both = { generators: ['boiler', 'collectors'] };
  holds(ordered(0.1, 40), ordered(0.3, 0.9), (areas, efficiencies) => {
    const [worse, better] = [0, 1].map(
      (index) =>
        ratePlant({
          area: 150,
          heatingDemand: 1500,
          heating: both,
          hotWater: both,
          collectors: { area: areas[index], opticalEfficiency: efficiencies[index] },
        }).yearly.fuel,
    );
    expect(better).toBeLessThanOrEqual(worse + NOISE);
  });
});

it('a boiler with a greater standby loss outside the envelope takes more', () => {
  holds(between(80, 2000), ordered(0, 0.05), (size, losses) => {
    const [tight, leaky] = losses.map(
      (standbyLoss) => ratePlant({ area: size, boiler: { location: 'unheated', standbyLoss } }).yearly.fuel,
    );
    expect(tight).toBeLessThanOrEqual(leaky + NOISE);
  });
});

describe.each(Object.entries(samplePlants))('the sample plant %s', (_, { systems }) => {
  const rated = (size, more = {}) =>
    ratePlant({ area: size, edit: (document) => (document.systems = systems), ...more });

  it('gives exactly the heat that is asked for, at any size and demand', () => {
    fc.assert(
      fc.property(area, between(0, 300), fc.boolean(), (size, demand, tables) => {
        const { use, heating, hotWater } = rated(size, { heatingDemand: demand * size, tables });
        expect(year(use.heat) / size).toBeCloseTo(heating.heat.value + hotWater.heat.value, 8);
        expect(year(use.recovered)).toBeLessThanOrEqual(demand * size * (1 + NOISE) + NOISE);
        for (const { heat, energy, generator, electricity } of use.deliveries) {
          const free = ['heat-pump', 'solar-thermal'].includes(generator.data.kind);
          expect(Math.min(...heat.value, ...energy.value)).toBeGreaterThanOrEqual(0);
          if (!free)
            expect(year(heat) + (electricity ? year(electricity) : 0)).toBeLessThanOrEqual(1.11 * year(energy));
        }
      }),
      { numRuns: 6 },
    );
  });

  it('differs by under 2 % between tables and formulas', () => {
    for (const size of [125, 420, 3500])
      expect(Math.abs(rated(size, { tables: true }).yearly.fuel / rated(size).yearly.fuel - 1)).toBeLessThan(0.02);
  });

  it('is complete as it stands', () => {
    const document = block((house) => (house.systems = systems));
    expect(engine.evaluate(document, energyUse).deliveries.length).toBeGreaterThan(1);
    const result = engine.check(document);
    expect(result.values.primaryEnergy.value).toBeGreaterThan(0);
    expect(notices(result).filter((notice) => /^(set-aside|not-covered) at systems/.test(notice))).toEqual([]);
  });
});
