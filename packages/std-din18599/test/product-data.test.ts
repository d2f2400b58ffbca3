import { constant, createEngine, provide, replaced } from '@baubilanz/kernel';
import { zones } from '@baubilanz/std-din18599/internal';
import { geg2024 } from '@baubilanz/std-geg';
import { describe, expect, it } from 'vitest';
import { AIR, engine, fans, generators, heating, hotWater, house, prove, stagesOf, valueOf, year } from './setup.js';

const collectors = (more) => (d) => {
  d.systems.generators.push({ id: 'sun', kind: 'solar-thermal', area: 4, ...more });
  d.systems.hotWater[0].generators.push('sun');
};
const sunOf = (more) => stagesOf(collectors(more)).generation.find(({ carrier }) => !carrier);

describe('product data', () => {
  it("replace a heat pump's whole map", () => {
    const [forHeating, , forWater] = stagesOf(
      generators({ ...AIR, copAt35: [4, 4, 4], copAt55: [4, 4, 4], hotWaterCop: 2.5 }),
    ).generation;
    expect(year(forHeating.heat) / year(forHeating.energy)).toBeCloseTo(4, 9);
    expect(year(forWater.heat) / year(forWater.energy)).toBeCloseTo(2.5, 9);
  });

  it('leave the result undetermined with half a map', () => {
    expect(valueOf('finalEnergy', generators({ ...AIR, copAt35: [3, 4, 5] }))).toBeUndefined();
  });

  it.each([
    [{ copAt35: [2, 2, 3], copAt55: [3, 4, 5] }],
    [{ source: 'brine', copAt35: [4, 4.5, 5], copAt55: [2, 2.5, 3] }],
  ])('leave it undetermined with the implausible map %j', (map) => {
    expect(valueOf('finalEnergy', generators({ ...AIR, ...map }))).toBeUndefined();
  });

  it('are named where they have no effect', () => {
    const { diagnostics } = prove(hotWater({ pumpPower: 10 }), fans({ kind: 'exhaust', roomByRoom: true }));
    expect(diagnostics.filter(({ code }) => code === 'set-aside').map(({ path }) => path)).toEqual(
      expect.arrayContaining(['systems.hotWater[0].pumpPower', 'systems.ventilation[0].roomByRoom']),
    );
  });

  it('describe collectors and their pump', () => {
    expect(year(sunOf({ opticalEfficiency: 0.6 }).heat)).toBeLessThan(year(sunOf({}).heat));
    expect(year(sunOf({ lossCoefficient: 1.5 }).heat)).toBeGreaterThan(year(sunOf({}).heat));
    expect(year(sunOf({ auxiliaryPower: 30 }).auxiliary)).toBeCloseTo(60, 9);
  });

  it('set the circulation and charging pumps', () => {
    // Four dwellings circulate for 16 hours a day.
    const flats = (d) => (d.building.dwellings = 4);
    expect(year(stagesOf(flats, hotWater({ circulation: true, pumpPower: 10 })).taps.pumps[0])).toBeCloseTo(58.4, 9);
    const store = (pumpPower) => ({ store: { location: 'inside', pumpPower } });
    expect(stagesOf(hotWater(store(12))).taps.store.pump.value).toBe(12);
    const [idle, running] = [0, 100].map((power) => stagesOf(heating(store(power))));
    expect(year(running.auxiliary.heating) - year(idle.auxiliary.heating)).toBeCloseTo(
      0.1 * year(idle.circuit.runningHours),
      6,
    );
  });

  it('set the performance of photovoltaics', () => {
    const made = (more) =>
      valueOf(
        'photovoltaicYield',
        (d) => (d.systems.photovoltaics = [{ id: 'pv', peakPower: 5, azimuth: 'S', tilt: 30, ...more }]),
      );
    expect(made({ performanceFactor: 0.9 }) / made({})).toBeCloseTo(0.9 / 0.75, 9);
  });
});

it('demand control room by room saves another 0.05/h from DIN/TS 18599:2025 on', () => {
  const saved = (edition) => {
    const [central, byRoom] = [false, true].map(
      (roomByRoom) =>
        engine.check(house(fans({ kind: 'balanced', heatRecovery: 0, demandControlled: true, roomByRoom })), {
          edition,
        }).values.ventilationCoefficient.value,
    );
    return (central - byRoom) / (0.34 * 380);
  };
  expect([saved('gmodg-2026'), saved('gmodg-2027')]).toEqual([0, expect.closeTo(0.05, 9)]);
});

describe('two zones with a balance each', () => {
  const halved = (sunny) => (d) => {
    const half = (part, zone) => ({ ...part, id: `${part.id}-${zone}`, area: part.area / 2 });
    d.zones = ['a', 'b'].map((id) => ({ id, use: 'residential', grossVolume: 250, grossFloorArea: 80 }));
    d.surfaces = ['a', 'b'].flatMap((zone) =>
      d.surfaces.map((surface) => ({
        ...half(surface, zone),
        zone: sunny && surface.azimuth === 'S' ? 'a' : sunny && surface.azimuth === 'N' ? 'b' : zone,
        ...(surface.perimeter && { perimeter: surface.perimeter / 2 }),
        openings: surface.openings?.map((opening) => half(opening, zone)),
      })),
    );
  };
  const halfOf = ({ value }) =>
    constant({ symbol: '', unit: '', en: 'Half', de: 'Hälfte', clause: 'Test', evidence: 'text' }, value / 2);
  const apart = provide(zones, { merged: replaced(zones) }, ({ merged: [all] }) =>
    all.parts.map((part) => ({ ...all, parts: [part], area: halfOf(all.area), volume: halfOf(all.volume) })),
  );
  const split = createEngine({
    plugins: [geg2024, { id: 'apart', version: '1.0.0', overrides: [{ provides: [apart] }] }],
  });
  const valuesOf = (sunny) => split.check(house(halved(sunny)), { edition: 'geg-2024' }).values;

  it('give the figures of one zone where they are alike', () => {
    const [two, one] = [valuesOf(false), prove().values];
    for (const id of ['transmissionCoefficient', 'heatLoad', 'heatingDemand', 'primaryEnergy'])
      expect(two[id].value, id).toBeCloseTo(one[id].value, 6);
  });

  it('need more where the sun reaches mainly one', () => {
    expect(valuesOf(true).heatingDemand.value).toBeGreaterThan(1.005 * prove().values.heatingDemand.value);
  });
});
