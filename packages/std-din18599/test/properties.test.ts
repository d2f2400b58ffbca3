import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { checkOf } from '../../../test/buildings.js';
import { fixedPoint } from '../src/fixed-point.js';
import { AIR, between, engine, GAS, generators, heating, holds, hotWater, house, prove, stagesOf } from './setup.js';

const PLANTS = [
  [GAS],
  [GAS, { kind: 'solar-thermal', area: 10 }],
  [{ kind: 'boiler', carrier: 'pellets' }],
  [AIR],
  [{ ...AIR, power: 3 }, GAS],
  [{ kind: 'heat-pump', source: 'brine' }, { kind: 'electric' }],
  [{ kind: 'district-heat' }],
  [{ kind: 'chp', carrier: 'gas', powerToHeat: 0.5, share: 0.6 }, GAS],
];
const anyHouse = fc
  .record({
    plant: fc.constantFrom(...PLANTS),
    u: between(0.08, 2),
    flow: between(32, 75),
    distribution: fc.constantFrom('inside', 'unheated'),
    mains: fc.constantFrom('none', '3/3'),
    circulation: fc.boolean(),
    dwellings: fc.constantFrom(1, 4),
  })
  .map(({ plant, u, flow, distribution, mains, circulation, dwellings }) => [
    generators(...plant),
    heating({ flow, return: flow - 7, distribution, insulation: { mains }, store: { location: distribution } }),
    hotWater({ circulation, distribution }),
    (d) => {
      d.building.dwellings = dwellings;
      for (const surface of d.surfaces)
        Object.assign(surface, { u, ...(surface.perimeter && { temperatureFactor: 0.6 }) });
    },
  ]);
const expectMonths = (actual, ...parts) =>
  actual.forEach((value, month) =>
    expect(value).toBeCloseTo(
      parts.reduce((sum, part) => sum + part.value[month], 0),
      6,
    ),
  );

describe('DIN V 18599', () => {
  it('energy adds up from the rooms to the carriers, month by month', () => {
    holds(150, anyHouse, (edits) => {
      const { demand, waterDemand, circuit, taps, generation, auxiliary, zones } = stagesOf(...edits);
      const heatOf = (wanted) => generation.filter(({ service }) => service === wanted).map(({ heat }) => heat);
      expectMonths(circuit.output.value, demand, circuit.emission, circuit.distribution, circuit.storage);
      expectMonths(circuit.output.value, ...heatOf('heating'));
      expectMonths(taps.output.value, waterDemand, taps.distribution, taps.store.heat);
      expectMonths(taps.output.value, ...heatOf('hotWater'));
      const [{ flows, sources }] = zones;
      demand.value.forEach((value, month) => {
        expect(value).toBeLessThanOrEqual(flows.sinks.value[month]);
        expect(value).toBeGreaterThanOrEqual(0.98 * flows.sinks.value[month] - sources.value[month]);
      });
      // The law counts a cogeneration unit by its heat, not its fuel.
      if (generation.some(({ electricity }) => electricity)) return;
      expectMonths(
        prove(...edits).values.finalEnergy.monthly,
        ...generation.map(({ energy }) => energy),
        ...Object.values(auxiliary),
      );
    });
  });

  it('the gains that the balance counts are those that the plant loses', () => {
    holds(150, anyHouse, (edits) => {
      const {
        circuit,
        taps,
        zones: [{ flows, sources }],
      } = stagesOf(...edits);
      // Only a month at the edge of the heating season may differ.
      const off = sources.value.filter(
        (all, month) =>
          Math.abs(all - flows.sources.value[month] - taps.gains.value[month] - circuit.gains.value[month]) > 0.5,
      );
      expect(off.length).toBeLessThanOrEqual(2);
    });
  });

  it('at fixed temperature factors more insulation never raises the heating demand', () => {
    holds(150, anyHouse, fc.nat(5), between(0.1, 0.95), (edits, index, share) => {
      const demand = (...more) => prove(...edits, ...more).values.heatingDemand.value;
      expect(demand((d) => (d.surfaces[index].u *= share))).toBeLessThanOrEqual(demand());
    });
  });

  it.each(['geg-2020', 'geg-2024', 'gmodg-2027', 'gmodg-2030'])(
    'the reference building of %s meets its own envelope limit',
    (edition) => {
      holds(20, anyHouse, (edits) => {
        const check = checkOf(
          engine.check(engine.referenceBuilding(house(...edits), { edition }), { edition }),
          'transmissionLoss',
        );
        expect(check.verdict).toBe('pass');
        expect(check.actual).toBeCloseTo(check.limit, 9);
      });
    },
  );
});

describe('the iteration', () => {
  it('settles where plain repetition would swing for ever', () => {
    let last;
    const { converged } = fixedPoint((gains) => (last = gains).map((value) => Math.max(0, 400 - 3 * value)));
    expect(converged).toBe(true);
    expect(last[0]).toBeCloseTo(100, 1);
  });

  it('says so where there is no answer', () => {
    expect(fixedPoint((gains) => gains.map((value) => value + 1)).converged).toBe(false);
  });
});
