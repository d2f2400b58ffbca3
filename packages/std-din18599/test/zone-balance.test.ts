// Expected values are calculated by hand from the formulas in docs/non-residential.md, unless a printout is named.
import { zoneLighting } from '@baubilanz/std-din18599/internal';
import { describe, expect, it } from 'vitest';
import { shippedCase } from '../../../test/shipped.js';
import {
  airHandling,
  balancesOf,
  DAYS,
  offices,
  OPTIONS,
  OUTDOORS,
  partition,
  stating,
  sum,
  zone,
} from './office-block.js';
import { engine, year } from './setup.js';

const one = (more, ...edits) => balancesOf(offices([zone('a', more)], ...edits))[0];
const own = (byZone) =>
  stating({
    uses: Object.fromEntries(Object.entries(byZone).map(([id, data]) => [id, { own: data, reason: 'test' }])),
  });
const operation = (night, weekend) => stating({ operation: { a: { night, weekend } } });
const codesOf = (document) => {
  try {
    return engine.check(document, OPTIONS).diagnostics.map(({ code, path }) => `${code} ${path}`);
  } catch (error) {
    return error.diagnostics.map(({ code, path }) => `${code} ${path}`);
  }
};

describe('the days without use of the EVEBI printout', () => {
  const house = shippedCase('gas-boiler-house').document;
  delete house.building.dwellings;
  house.zones[0].use = 'office';
  house.systems.lighting = offices([]).systems.lighting;
  const dwelling = { heating: 20, setback: 4, heatingHours: 17, useHours: 24, outdoorAir: (0.5 * 433.89) / 217.6 };
  own({ house: dwelling })(house);
  stating({ operation: { house: { night: 'shut-down', weekend: 'shut-down' } } })(house);
  // The printout lowers both temperatures for the partly heated rooms of a dwelling, at 5.8 kW on 217.6 m².
  const partly = 0.8 * (1 - Math.exp(-5800 / 217.6 / 35)) * 0.25 ** 2;

  it('have its time constant', () => {
    const { tau } = balancesOf(house)[0].days;
    expect(tau.idle.value).toBeCloseTo(58.6, 1);
    // 46.85 h, as for the dwelling, against a printed 46.8 h.
    expect(Math.abs(tau.use.value - 46.8)).toBeLessThan(0.06);
  });
  it.each([
    ['idle', [15.6, 15.6, 15.7, 16.7, 18.2, 19, 19.7, 19.6, 18.3, 16.8, 15.7, 15.6]],
    ['use', [18.4, 18.4, 18.7, 19.1, 19.5, 19.7, 19.9, 19.9, 19.5, 19.1, 18.6, 18.4]],
  ])('have its temperatures (%s)', (day, printed) => {
    balancesOf(house)[0].days.indoors[day].value.forEach((value, month) => {
      expect(value - partly * (value - OUTDOORS[month])).toBeCloseTo(printed[month], 1);
    });
  });
});

describe('an office with windows', () => {
  // 21 °C, 250 days, 11 h of use, 13 h of heating, 4 m³/(h·m²), 30 + 43 Wh/(m²·d).
  const profile = own({ a: { persons: 30, equipment: 43 } });
  const transmission = 0.25 * 280 + 20 + 0.05 * 300;
  const inUse = 0.34 * 600 * (0.035 + 0.1 + ((800 / 600 - 0.035 - 0.1) * 11) / 24);
  const idle = 0.34 * 600 * (0.035 + 0.1);
  const [tau, idleTau] = [inUse, idle].map((air) => (90 * 200) / (transmission + air));
  const eta = (sources, sinks, time) => {
    const [ratio, a] = [sources / sinks, 1 + time / 16];
    return (1 - ratio ** a) / (1 - ratio ** (a + 1));
  };
  /** kWh a day: the window, and the net radiation of wall and roof. */
  const sun = (south, flat) => [
    0.024 * south * 20 * 0.7 * 0.9 * 0.9 * 0.9 * 0.5,
    0.024 * 0.04 * 0.25 * 80 * (0.5 * south - 22.5),
    0.024 * 0.04 * 0.25 * 200 * (0.5 * flat - 45),
  ];
  const internal = (month) =>
    0.073 * 200 +
    (engine.evaluate(offices([zone('a')], profile), zoneLighting, OPTIONS)[0].electricity.value[month] * 365) /
      250 /
      31;

  it('needs the heat of a January worked out day by day', () => {
    const [glass, wall, roof] = sun(59, 29);
    const warm = 21 - 0.13 * (11 / 24) * Math.exp(-tau / 250) * 20;
    const cool = 21 - 0.2 * (1 - (0.4 * idleTau) / 250) * 20;
    const idleSinks = 0.024 * (transmission + idle) * (cool - 1) - roof;
    const rest = idleSinks - eta(glass + wall, idleSinks, idleTau) * (glass + wall);
    const weekend = (7 * 115) / 365;
    const stored = Math.min((18 * 2 * (21 - cool)) / weekend, (18 * 4) / weekend, rest);
    const sinks = 0.024 * (transmission + inUse) * (warm - 1) - roof + (stored * weekend) / (7 - weekend);
    const sources = glass + wall + internal(0);
    const expected = (31 * (250 * (sinks - eta(sources, sinks, tau) * sources) + 115 * (rest - stored))) / 365;
    expect(one({}, profile).withoutPlant.heating.value[0]).toBeCloseTo(expected, 6);
  });
  it('needs the cold of a July at 22 °C, on days of use only', () => {
    const sources = sum(sun(113, 210)) + internal(6);
    const sinks = 0.024 * (transmission + inUse) * (22 - 19);
    const expected = ((31 * 250) / 365) * (1 - eta(sources, sinks, tau)) * sources;
    expect(one({}, profile).withoutPlant.cooling().value[6]).toBeCloseTo(expected, 6);
  });
  it('has the heat load of 32 K with half its airing', () => {
    expect(one().heatLoad.value).toBeCloseTo(0.032 * (transmission + 0.5 * inUse), 9);
  });
  it('counts chilled goods as a sink', () => {
    const [without, chilledGoods] = [0, -100].map((equipment) => one({}, own({ a: { equipment } })).withoutPlant);
    expect(year(chilledGoods.sinks) - year(without.sinks)).toBeCloseTo(0.1 * 200 * 250, 6);
    expect(year(chilledGoods.sources)).toBeCloseTo(year(without.sources), 6);
  });
});

describe('reduced heating', () => {
  it.each([
    [4, 'set-back'],
    [4.01, 'shut-down'],
  ])('in rooms of %f m is %s', (height, mode) => {
    const { night, weekend } = one({ height });
    expect([night.value, weekend.value]).toEqual([mode, mode]);
  });
  it('saves more by shutting down than by setting back, and nothing where there is none', () => {
    const [none, back, down] = ['none', 'set-back', 'shut-down'].map((mode) => one({}, operation(mode, mode)));
    expect(none.indoors.value).toEqual(DAYS.map(() => expect.closeTo(21, 9)));
    expect(year(back.withoutPlant.heating)).toBeLessThan(year(none.withoutPlant.heating));
    expect(year(down.withoutPlant.heating)).toBeLessThan(year(back.withoutPlant.heating));
  });
  it('takes a hall as light unless it states its mass', () => {
    const tau = (more) => one(more).days.tau.idle.value;
    expect(tau({ height: 4.01 }) / tau({ height: 4 })).toBeCloseTo(50 / 90, 9);
    expect(tau({ height: 4.01, mass: 'heavy' }) / tau({ height: 4 })).toBeCloseTo(130 / 90, 9);
  });
});

describe('air', () => {
  const outdoorAir = (...edits) => one({}, ...edits).days.outdoorAir.use.value / 0.34 / 600;
  it('leaves only leaks and the least airing beside a balanced unit, on demand too', () => {
    expect(outdoorAir(airHandling())).toBeCloseTo(0.135, 9);
    expect(outdoorAir(airHandling({ demandControlled: true, sensor: 'air-quality' }))).toBeCloseTo(0.135, 9);
    expect(one({}, airHandling()).days.supplyAir.use.value).toBeCloseTo((0.34 * 800 * 13) / 24, 9);
  });
  it('draws in from outside what an exhaust fan removes', () => {
    const exhaust = (d) => (d.systems.ventilation = [{ id: 'fan', kind: 'exhaust' }]);
    expect(outdoorAir(exhaust)).toBeCloseTo(0.1 + ((800 / 600) * 13 + 0.035 * 11) / 24, 9);
  });
  it('makes up by windows for a unit that is too small', () => {
    expect(outdoorAir(airHandling({ flow: 400 }))).toBeGreaterThan(0.135 + (0.5 * 11) / 24);
  });
  it.each([
    [1500, 4],
    [1503, (6 * 300) / 600],
  ])('leaks in %i m³ without a test as n50 = %f', (volume, n50) => {
    const { days } = one({ size: volume / 600 }, (d) => delete d.building.airtightness);
    expect(days.outdoorAir.idle.value).toBeCloseTo(0.34 * volume * (0.07 * n50 + 0.1), 6);
  });
});

describe('two zones', () => {
  const pair = (heating, ...edits) =>
    balancesOf(offices([zone('a'), zone('b')], own({ a: { heating: 24 }, b: { heating } }), ...edits));
  it('exchange nothing at 4 K', () => {
    expect(pair(20, partition('a', 'b')).map(({ between }) => between)).toEqual([[], []]);
  });
  it.each([
    ['a', 'b'],
    ['b', 'a'],
  ])('exchange U·A·Δθ beyond 4 K, with the wall listed for %s', (from, to) => {
    const [warm, cool] = pair(19.9, partition(from, to));
    DAYS.forEach((days, month) => {
      const expected = 0.024 * days * 100 * (warm.indoors.value[month] - cool.indoors.value[month]);
      expect(warm.between[0].value[month]).toBeCloseTo(expected, 9);
      expect(cool.between[0].value[month]).toBeCloseTo(-expected, 9);
    });
  });
  it('pass on air: one draws it from outside, the other is spared its windows and gains its heat', () => {
    const [giver, taker] = pair(19.9, (d) => (d.zones[1].airFrom = [{ zone: 'a', flow: 1200 }]));
    expect(giver.days.outdoorAir.use.value).toBeCloseTo(0.34 * (60 + (1200 * 11 + 21 * 13) / 24), 9);
    expect(taker.days.outdoorAir.use.value).toBeLessThan(0.34 * 600 * 0.135);
    const difference = giver.indoors.value[0] - taker.indoors.value[0];
    expect(taker.between[0].value[0]).toBeCloseTo((-0.34 * 1.2 * 11 * 250 * 31 * difference) / 365, 9);
  });
  it('count a wall to a zone too cold to be heated by half', () => {
    const load = (...edits) =>
      balancesOf(offices([zone('a'), zone('b', { temperature: 8 })], ...edits))[0].heatLoad.value;
    expect(load(partition('b', 'a')) - load()).toBeCloseTo(0.032 * 50, 9);
  });
});

describe('a blind with F_C = 0.25 to the south', () => {
  // Unlit, since a blind also takes daylight.
  const unlit = own({ a: { illuminance: 0 } });
  const bare = () => one({}, unlit);
  const blind = (control) => one({ window: { blind: { position: 'outside', factor: 0.25, control } } }, unlit);
  const kept = (control) => bare().withoutPlant.sources.value[6] - blind(control).withoutPlant.sources.value[6];
  const july = 0.024 * 31 * 113 * 20 * 0.7 * 0.5 * 0.9 * 0.9;
  it.each([
    ['manual', ((0.9 - (1 - 0.67 * 0.75)) * 250) / 365],
    ['automatic', 0.9 - (1 - 0.79 * 0.75)],
    ['permanent', 0.9 * 0.75],
  ])('keeps off its share of the sun of July (%s)', (control, share) => {
    expect(kept(control)).toBeCloseTo(july * share, 6);
  });
  it('lowers the cooling load', () => {
    const factor = 0.8 * (1 + 0.3 * Math.exp(-one().days.tau.use.value / 120));
    const saved = bare().coolingLoad().value - blind('manual').coolingLoad().value;
    const [least, most] = [605, 783].map((peak) => (factor * peak * 20 * 0.7 * 0.5 * 0.81 * (0.9 - 0.25)) / 1000);
    expect(saved).toBeGreaterThanOrEqual(least - 1e-9);
    expect(saved).toBeLessThanOrEqual(most + 1e-9);
  });
});

describe('bad and unused input', () => {
  it.each([
    ['unknown-id standards.din18599.operation.b', stating({ operation: { b: {} } })],
    ['conflicting-keys surfaces[2].adjacent.zone', partition('a', 'a')],
    ['conflicting-keys surfaces[2].adjacent.zone', partition(undefined, 'a')],
    ['conflicting-keys zones[0].airFrom[0].zone', (d) => (d.zones[0].airFrom = [{ zone: 'a', flow: 1 }])],
    [
      'conflicting-keys surfaces[2].adjacent.zone',
      (d) => {
        d.zones.push({ id: 'shed', use: 'office', heated: false, netFloorArea: 20 });
        partition('a', 'shed')(d);
      },
    ],
    ['set-aside standards.din18599.region', stating({ region: 3 })],
    ['not-covered zones', (d) => (d.zones[0].temperature = 8)],
    ['missing-input building.mass', (d) => delete d.building.mass],
  ])('is named: %s', (expected, edit) => {
    expect(codesOf(offices([zone('a')], edit))).toContain(expected);
  });
});
