import { createEngine } from '@baubilanz/kernel';
import { changes2007, changes2011 } from '@baubilanz/std-din18599/internal';
import { geg2024 } from '@baubilanz/std-geg';
import { describe, expect, it } from 'vitest';
import {
  AIR,
  engine,
  fans,
  GAS,
  generators,
  heating,
  hotWater,
  house,
  inputs,
  prove,
  stagesOf,
  valueOf,
  year,
} from './setup.js';

const sharesOf = (service, ...edits) => {
  const heats = stagesOf(...edits)
    .generation.filter((one) => one.service === service)
    .map(({ heat }) => year(heat));
  return heats.map((heat) => heat / heats.reduce((sum, one) => sum + one));
};
const codesAt = ({ diagnostics }, path) =>
  diagnostics.filter((one) => one.path.startsWith(path)).map(({ code }) => code);

describe('heat pumps', () => {
  it('need less electricity with a steadier source, a cooler flow or a better product', () => {
    const energy = (more, flow = 55) =>
      valueOf('heatingFinalEnergy', generators({ ...AIR, ...more }), heating({ flow, return: flow - 7 }));
    expect(energy({ source: 'water' })).toBeLessThan(energy({ source: 'brine' }));
    expect(energy({ source: 'brine' })).toBeLessThan(energy({}));
    expect(energy({}, 35)).toBeLessThan(energy({}));
    expect(energy({ source: 'brine', cop: 8.6 })).toBeCloseTo(energy({ source: 'brine' }) / 2, 6);
  });

  it('take 1/4.75 of the heat from brine at a flow of 30 °C or less', () => {
    const { values } = prove(
      generators({ kind: 'heat-pump', source: 'brine' }),
      heating({ emitter: 'floor', flow: 30, return: 25 }),
    );
    expect(values.heatingOutput.value / values.heatingFinalEnergy.value).toBeCloseTo(4.75, 1);
  });

  // DIN V 4701-10 tabulates 0.95 in parallel and 0.71 in alternative operation at −2 °C, for the climate of Germany.
  it('share the heating with a boiler by the bivalence point', () => {
    const share = (more) => sharesOf('heating', generators({ ...AIR, ...more }, GAS))[0];
    expect(share({ bivalencePoint: -20 })).toBeCloseTo(1, 9);
    expect(share({ bivalencePoint: -2 })).toBeGreaterThan(0.9);
    expect(share({ bivalencePoint: -2, operation: 'alternative' })).toBeLessThan(0.85);
    expect(share({ power: 2 })).toBeLessThan(share({ power: 4 }));
  });

  it('give no more than their power allows, whatever else is stated', () => {
    const energy = (more, ...others) => valueOf('finalEnergy', generators({ ...AIR, power: 1, ...more }, ...others));
    expect(energy({ bivalencePoint: -20 })).toBeCloseTo(energy({}), 6);
    expect(energy({ share: 1 }, { kind: 'electric' })).toBeCloseTo(energy({}), 6);
  });

  it('fall back on their own heater', () => {
    expect(sharesOf('hotWater', generators(AIR))).toEqual([expect.closeTo(0.95, 9), expect.closeTo(0.05, 9)]);
    expect(sharesOf('heating', generators({ ...AIR, power: 1.5 }))[1]).toBeGreaterThan(0.2);
  });
});

describe('several generators', () => {
  const unit = { kind: 'chp', carrier: 'gas', powerToHeat: 0.5, share: 0.6 };

  it('follow their stated shares', () => {
    const [{ heat, energy, electricity }] = stagesOf(generators(unit, GAS)).generation;
    expect(sharesOf('heating', generators(unit, GAS))[0]).toBeCloseTo(0.6, 9);
    expect([year(energy), year(electricity)]).toEqual([
      expect.closeTo((year(heat) * 1.5) / 0.9, 6),
      expect.closeTo(year(heat) / 2, 6),
    ]);
  });

  it('give about half the hot water from collectors of the standard size', () => {
    const solar = (d) => {
      d.systems.generators.push({ id: 'sun', kind: 'solar-thermal' });
      d.systems.hotWater[0].generators.push('sun');
    };
    expect(Math.abs(sharesOf('hotWater', solar)[0] - 0.5)).toBeLessThan(0.1);
  });

  it('rate separate collectors for heating and for hot water each as if it were alone', () => {
    const field = (service, area) => (d) => {
      d.systems.generators.push({ id: `sun-${service}`, kind: 'solar-thermal', area });
      d.systems[service][0].generators.push(`sun-${service}`);
    };
    const [roof, wall] = [field('hotWater', 4), field('heating', 12)];
    const sun = (...edits) =>
      stagesOf(...edits)
        .generation.filter(({ generator }) => generator.data.kind === 'solar-thermal')
        .map(({ service, generator, heat }) => [service, generator.data.id, year(heat)]);
    const [forRooms, forTaps] = sun(roof, wall);
    expect(forTaps).toEqual(sun(roof)[0]);
    expect(forRooms.slice(0, 2)).toEqual(['heating', 'sun-heating']);
    expect(forRooms[2]).toBeGreaterThan(0);
    // The solar store changes the gains in the rooms a little.
    expect(forRooms[2] / sun(wall)[0][2]).toBeCloseTo(1, 1);
    expect(valueOf('primaryEnergy', roof, wall)).toBeLessThan(valueOf('primaryEnergy', roof));
  });

  it.each([
    ['two boilers without a share', [GAS, GAS], 'missing-input'],
    ['shares that do not add up', [unit, { ...GAS, share: 0.3 }], 'shares-do-not-add-up'],
    ['two heat pumps without a share', [AIR, { ...AIR, source: 'brine' }], 'missing-input'],
    ['a boiler of 1 kW', [{ ...GAS, power: 1 }], 'generator-too-small'],
    ['collectors alone', [{ kind: 'solar-thermal', area: 20 }], 'not-covered'],
    ['collectors for heating without a size', [GAS, { kind: 'solar-thermal' }], 'missing-input'],
    ['a gas heat pump', [{ ...AIR, carrier: 'gas' }], 'not-covered'],
  ])('leave the primary energy undetermined with %s', (_, plant, code) => {
    const result = prove(generators(...plant));
    expect(result.values.primaryEnergy).toBeUndefined();
    expect(codesAt(result, 'systems')).toContain(code);
  });
});

it('direct electric heaters and local water heaters have no circuit and no pumps', () => {
  const { values } = prove(generators({ kind: 'electric' }), (d) => {
    d.systems.heating = [{ id: 'heaters', generators: ['g0'] }];
    d.systems.hotWater = [{ id: 'taps', generators: ['g0'], supply: 'flat' }];
  });
  expect(values.auxiliaryEnergy.value).toBe(0);
  expect(values.heatingFinalEnergy.value).toBeCloseTo(values.heatingDemand.value + values.heatingEmissionLoss.value, 6);
});

describe('the zone', () => {
  it('gets heat recovery only after a passed pressure test', () => {
    const untested = (d) => (d.building.airtightness = { tested: false });
    const recovering = fans({ kind: 'balanced', heatRecovery: 0.8 });
    // 0.34·380 m³·0.4/h·0.8
    expect(
      valueOf('ventilationCoefficient', fans({ kind: 'balanced', heatRecovery: 0 })) -
        valueOf('ventilationCoefficient', recovering),
    ).toBeCloseTo(41.344, 3);
    expect(valueOf('ventilationCoefficient', untested, recovering)).toBeCloseTo(0.34 * 380 * 0.78, 6);
    expect(codesAt(prove(untested, recovering), 'systems.ventilation[0].heatRecovery')).toEqual(['set-aside']);
  });

  it('is never tighter than a failed test shows, nor than its category without a test', () => {
    const air = (airtightness, kind, ...more) =>
      valueOf(
        'ventilationCoefficient',
        (d) => Object.assign(d, { project: { kind }, building: { ...d.building, airtightness } }),
        ...more,
      ) /
      (0.34 * 380);
    // n = 0.5 + 0.7·0.07·n50
    expect(air({ tested: true, n50: 8 }, 'new', inputs({ tightness: 'II' }))).toBeCloseTo(0.892, 6);
    expect(air({ tested: false, n50: 1 }, 'existing')).toBeCloseTo(0.794, 6);
  });

  it('needs less with better automation, while the reference building stays in class C', () => {
    const [a, c] = ['A', 'C'].map((automation) => prove(inputs({ automation })));
    expect(a.values.heatingDemand.value).toBeLessThan(0.92 * c.values.heatingDemand.value);
    expect(a.reference.values).toEqual(c.reference.values);
  });

  it('has figures for a region beside those of the proof', () => {
    const [potsdam, fichtelberg] = [4, 11].map((region) => prove(inputs({ region })).values);
    expect(potsdam.siteHeatingDemand.value).toBeCloseTo(potsdam.heatingDemand.value, 6);
    expect(fichtelberg.heatingDemand).toEqual(potsdam.heatingDemand);
    expect(fichtelberg.siteHeatingDemand.value).toBeGreaterThan(1.5 * potsdam.heatingDemand.value);
  });

  it('has a heating demand without a plant, and says what it leaves out', () => {
    const result = prove((d) => delete d.systems);
    expect(result.values.heatingDemand.value).toBeGreaterThan(
      valueOf('heatingDemand', hotWater({ circulation: true })),
    );
    expect([result.verdict, codesAt(result, 'systems')]).toEqual([
      'undetermined',
      expect.arrayContaining(['plant-gains-left-out']),
    ]);
  });
});

describe('other editions of the standard', () => {
  const under = (provides) => {
    const edition = geg2024.amend({
      id: 'other',
      version: '1.0.0',
      title: { en: 'x', de: 'x' },
      validity: [],
      provides,
    });
    return createEngine({ plugins: [edition] }).check(
      house((d) => (d.zones[0].netFloorArea = 150)),
      { edition: 'other' },
    );
  };
  const carriedOver = ({ unconfirmed }) =>
    unconfirmed.filter(({ label }) => label.includes('carried over')).map(({ clause }) => clause);

  it.each([
    ['DIN V 18599:2007-02', changes2007, 12],
    ['DIN V 18599:2011-12', changes2011, 11],
  ])('%s has its own hot water and ground table, and says what is carried over', (clause, changes, perArea) => {
    const result = under(changes);
    expect(result.values.hotWaterDemand.value).toBeCloseTo(150 * perArea, 6);
    expect(result.surfaces.slab.temperatureFactor).toBe(0.6);
    expect(carriedOver(result)).toEqual([clause]);
  });

  it('2025 says so too', () => {
    expect(carriedOver(engine.check(house(), { edition: 'gmodg-2027' }))).toEqual(['DIN/TS 18599:2025-10']);
  });
});
