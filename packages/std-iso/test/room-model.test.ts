// Expected values are closed-form solutions, written out here without any of the model's code.
import { periodicRoom, simulateRoom } from '@baubilanz/std-iso/internal';
import { describe, expect, it } from 'vitest';

const series = (hours, of) => Array.from({ length: hours }, (_, hour) => of(hour));
const dark = (temperature) => ({
  latitude: 50,
  temperature,
  direct: temperature.map(() => 0),
  diffuse: temperature.map(() => 0),
});
const steady = (degrees, hours = 24) => dark(series(hours, () => degrees));
const sum = (values) => values.reduce((total, value) => total + value, 0);
const layer = (thickness, conductivity, volumetric) => ({
  resistance: thickness / conductivity,
  capacity: thickness * volumetric,
});
const CONCRETE = layer(0.2, 2, 2.3e6);
const WOOL = layer(0.12, 0.04, 3e4);
const face = (more) => ({ area: 50, inner: 0.13, slabs: [CONCRETE], outer: 0.04, beyond: 'outside', ...more });
const box = (...faces) => ({ volume: 50, faces });
// Faces that are all alike exchange no radiation, so only convection links them to the air.
const CONVECTION = 1 / 0.13 - 5.13;

describe('steady state', () => {
  it('loses convective heat through convection, layers and air change', () => {
    const run = periodicRoom(box(face({ slabs: [CONCRETE, WOOL] })), steady(5), [
      { airFlow: 25, convectiveGains: 400 },
    ]);
    const u = 1 / (1 / CONVECTION + 0.1 + 3 + 0.04);
    const rise = 400 / (50 * u + 0.34 * 25);
    expect(run.air[0]).toBeCloseTo(5 + rise, 3);
    expect(run.operative[0]).toBeCloseTo(5 + rise - (u * rise) / CONVECTION / 2, 3);
  });

  it('lets a cold face draw heat from a warm one by radiation', () => {
    // The closed face floats between air and cold face. Through the mean radiant node they are linked by h_r·A₁A₂/ΣA.
    const room = box(
      face({ area: 10, slabs: [layer(0.02, 0.04, 0)] }),
      face({ area: 40, slabs: [], beyond: 'closed' }),
    );
    const toColdFace = 10 * CONVECTION + 1 / (1 / (40 * CONVECTION) + 1 / ((5.13 * 400) / 50));
    const run = periodicRoom(room, steady(0), [{ airFlow: 0, heatedTo: 20 }]);
    expect(run.plant[0]).toBeCloseTo(20 / (1 / toColdFace + 0.54 / 10), 6);
  });

  it('warms a roof by the sun and cools it by the sky', () => {
    const roof = face({ slabs: [WOOL], plane: { tilt: 0, azimuth: 0 }, absorptance: 0.5 });
    const sky = 5.670374e-8 * 293.15 ** 4 - 80;
    const weather = { ...steady(20), diffuse: series(24, () => 200), skyRadiation: series(24, () => sky) };
    const { air } = periodicRoom(box(roof), weather, [{ airFlow: 0 }]);
    expect(air[0]).toBeCloseTo(20 + 0.04 * (0.5 * 200 - 0.9 * 80), 3);
  });

  it('says so where a sealed room never settles', () => {
    expect(
      periodicRoom(box(face({ beyond: 'closed' })), steady(20), [{ airFlow: 0, convectiveGains: 50 }]),
    ).toBeUndefined();
  });
});

describe('a step of the air against a slab (Carslaw and Jaeger)', () => {
  const biot = (CONVECTION * 0.2) / 2;
  const roots = series(200, (n) => {
    let root = n * Math.PI + 0.5;
    for (let step = 0; step < 200; step++) root = n * Math.PI + Math.atan(biot / root);
    return root;
  });
  /** Wh after so many hours, for 10 K. */
  const taken = (hours) => {
    const fourier = ((2 / 2.3e6) * hours * 3600) / 0.04;
    const left = roots.map(
      (r) => ((2 * Math.sin(r) ** 2) / (r * (r + Math.sin(r) * Math.cos(r)))) * Math.exp(-r * r * fourier),
    );
    return ((50 * CONCRETE.capacity * 10) / 3600) * (1 - sum(left));
  };
  const simulated = (slab, hours, options?) =>
    sum(simulateRoom(box(slab), steady(20, hours), [{ airFlow: 0, heatedTo: 30 }], options).plant) - 0.34 * 50 * 10;

  // These bounds are the measured errors of the usual grid, rounded up. The first hour reaches less deep than one cell.
  it.each([
    [1, 0.011],
    [6, 0.005],
    [24, 0.005],
    [96, 0.005],
  ])('takes the heat of the series after %d h, within %d', (hours, tolerance) => {
    expect(Math.abs(simulated(face({ beyond: 'closed' }), hours) / taken(hours) - 1)).toBeLessThan(tolerance);
    const fine = simulated(face({ beyond: 'closed' }), hours, { stepsAnHour: 240, cellsADepth: 40 });
    expect(Math.abs(fine / taken(hours) - 1)).toBeLessThan(0.0002);
  });

  it('at least halves its error in the first hour each time that steps and cells are halved', () => {
    const errors = [1, 2, 4, 8, 16].map((finer) => {
      const options = { stepsAnHour: 6 * finer, cellsADepth: 3 * finer };
      return Math.abs(simulated(face({ beyond: 'closed' }), 1, options) / taken(1) - 1);
    });
    for (const [index, error] of errors.slice(1).entries()) expect(error).toBeLessThan(errors[index] / 2);
  });

  it('treats a partition between like rooms as two such slabs', () => {
    // The far side has the same surroundings and surface resistance, so no heat crosses the middle.
    const partition = face({ slabs: [CONCRETE, CONCRETE], outer: 0.13, beyond: 'alike' });
    expect(simulated(partition, 24)).toBeCloseTo(simulated(face({ beyond: 'closed' }), 24), 6);
  });
});

describe('a sine outside a wall (transfer matrix)', () => {
  const times = ([a, b], [c, d]) => [a * c - b * d, a * d + b * c];
  const plus = ([a, b], [c, d]) => [a + c, b + d];
  const over = (z, [c, d]) => times(z, [c / (c * c + d * d), -d / (c * c + d * d)]);
  const omega = (2 * Math.PI) / 86400;
  // From 1 K in the air outwards: the air and its ventilation are fed through the wall.
  let flow = [0, (omega * 0.34 * 3600 * 50) / 50];
  let temperature = plus([1, 0], times(flow, [1 / CONVECTION, 0]));
  for (const { resistance, capacity } of [CONCRETE, layer(0.03, 0.1, 5e5)]) {
    const xi = Math.sqrt((omega * resistance * capacity) / 2);
    const cosh = [Math.cosh(xi) * Math.cos(xi), Math.sinh(xi) * Math.sin(xi)];
    const sinh = [Math.sinh(xi) * Math.cos(xi), Math.cosh(xi) * Math.sin(xi)];
    const admittance = [xi / resistance, xi / resistance];
    [temperature, flow] = [
      plus(times(cosh, temperature), over(times(sinh, flow), admittance)),
      plus(times(times(sinh, admittance), temperature), times(cosh, flow)),
    ];
  }
  // Holding each hour's value, and averaging each hour, both weaken the daily wave by sinc(π/24).
  const sinc = Math.sin(Math.PI / 24) / (Math.PI / 24);
  const exact = over([10 * sinc * sinc, 0], plus(temperature, times(flow, [0.04, 0])));

  const error = (options?) => {
    const weather = dark(series(24, (hour) => 20 + 10 * Math.cos((hour * Math.PI) / 12)));
    const { air } = periodicRoom(
      box(face({ slabs: [CONCRETE, layer(0.03, 0.1, 5e5)] })),
      weather,
      [{ airFlow: 0 }],
      options,
    );
    const part = (wave) => sum(air.map((degrees, hour) => degrees * wave((hour * Math.PI) / 12))) / 12;
    return Math.hypot(part(Math.cos) - exact[0], -part(Math.sin) - exact[1]) / Math.hypot(...exact);
  };

  // The bound is the measured error of the usual grid, rounded up. The next two tests refine it away.
  it('is within 6 % in amplitude and phase together, at the usual resolution', () => {
    expect(error()).toBeLessThan(0.06);
  });

  it('converges to first order in time', () => {
    const [coarse, fine] = [6, 12].map((stepsAnHour) => error({ stepsAnHour, cellsADepth: 40 }));
    expect(coarse / fine).toBeCloseTo(2, 1);
  });

  it('converges to second order in space', () => {
    // The concrete gets 3 cells and then 6.
    const [coarse, fine] = [2, 4].map((cellsADepth) => error({ stepsAnHour: 2000, cellsADepth }));
    expect(coarse / fine).toBeGreaterThan(3);
    expect(error({ stepsAnHour: 600, cellsADepth: 40 })).toBeLessThan(0.001);
  });
});

describe('a room with everything', () => {
  const south = { tilt: 90, azimuth: 180 };
  const glass = { transmittance: 0.42, blind: { factor: 0.6, above: 300, inside: true } };
  const room = {
    ...box(
      face({ area: 6, slabs: [layer(0.8, 1, 0)], plane: south, glass }),
      face({ area: 8, slabs: [CONCRETE, WOOL], plane: south, absorptance: 0.6 }),
      face({ area: 20, inner: 0.1, slabs: [layer(0.0125, 0.25, 9e5), WOOL], plane: { tilt: 30, azimuth: 90 } }),
      face({ area: 20, inner: 0.17, outer: 0.17, slabs: [layer(0.05, 1.4, 2e6), WOOL, CONCRETE], beyond: 'alike' }),
      face({ area: 30, beyond: 'closed', slabs: [layer(0.06, 0.7, 1.4e6)] }),
    ),
    contents: 3e5,
  };
  const light = (hour) => Math.max(0, Math.sin(((hour + 0.5 - 6) * Math.PI) / 12));
  const weather = {
    latitude: 50,
    firstDay: 100,
    temperature: series(480, (hour) => 2 + hour / 20 + 6 * Math.sin(((hour - 9) * Math.PI) / 12)),
    direct: series(480, (hour) => 500 * light(hour)),
    diffuse: series(480, (hour) => 120 * light(hour)),
  };
  const day = series(24, (hour) => ({
    airFlow: 25,
    convectiveGains: 60,
    radiantGains: 40,
    heatedTo: 20,
    cooling: { power: 150, above: 25 },
    ...(hour < 6 ? { airing: { airFlow: 100, above: 21 } } : hour > 20 && { openWindows: 40 }),
  }));

  it('conserves energy', () => {
    const run = simulateRoom(room, weather, day);
    expect([Math.max(...run.plant) > 0, Math.min(...run.plant)]).toEqual([true, -150]);
    const gained = sum(run.sun) + sum(run.plant) + 480 * 100;
    expect(gained - sum(run.ventilation) - sum(run.transmission)).toBeCloseTo(run.stored, 4);
  });

  it('is within 0.1 K and 1 % of a run twenty times as fine', () => {
    const [usual, fine] = [{}, { stepsAnHour: 120, cellsADepth: 20 }].map(
      (options) => simulateRoom(room, weather, day, options).operative,
    );
    const excess = (hours) => sum(hours.map((degrees) => Math.max(0, degrees - 26)));
    expect(Math.max(...usual.map((degrees, hour) => Math.abs(degrees - fine[hour])))).toBeLessThan(0.1);
    expect(Math.abs(excess(usual) / excess(fine) - 1)).toBeLessThan(0.01);
  });

  it('refuses series of unequal length', () => {
    expect(() => simulateRoom(room, { ...weather, direct: [0] }, day)).toThrow('equally long');
  });
});

describe('controls', () => {
  const sealed = box(face({ slabs: [layer(0.01, 1, 1e6)], beyond: 'closed' }));
  const settled = (outside, operation) => periodicRoom(sealed, steady(outside), [{ airFlow: 50, ...operation }]);
  const airing = { airFlow: 150, above: 23 };

  it.each([
    ['stays shut below the threshold', 34, 22, 50],
    ['holds the threshold', 102, 23, 100],
    ['opens fully above it', 255, 25, 150],
  ])('airing %s', (_, convectiveGains, air, airFlow) => {
    const run = settled(20, { convectiveGains, airing });
    expect([run.air[0], run.airFlow[0]]).toEqual([expect.closeTo(air, 4), expect.closeTo(airFlow, 2)]);
  });

  it('lets in no air that is warmer than the room', () => {
    const run = settled(30, { airing, openWindows: 100, cooling: { power: 500, above: 25 } });
    expect([run.air[0], run.airFlow[0], run.plant[0]]).toEqual([25, 50, -85].map((value) => expect.closeTo(value, 4)));
  });

  it('passes air through windows by the root of the difference', () => {
    // 0.34·100·√4·4 = 272 W.
    const run = settled(20, { convectiveGains: 272, openWindows: 100 });
    expect([run.air[0], run.airFlow[0]]).toEqual([expect.closeTo(24, 4), expect.closeTo(200, 2)]);
  });

  it.each([
    [300, {}, false, 1],
    [301, {}, false, 0.25],
    [301, { byHand: true }, true, 1],
    [301, {}, true, 0.25],
    [10, { above: undefined }, false, 0.25],
  ])('a blind at %d W/m² with %o, unattended %s, passes %d', (diffuse, more, unattended, factor) => {
    const glass = { transmittance: 0.5, blind: { factor: 0.25, above: 300, ...more } };
    const skylight = box(face({ area: 2, plane: { tilt: 0, azimuth: 0 }, glass }));
    // At midnight all light counts as that of an even sky, of which glass passes 0.9.
    const { sun } = simulateRoom(skylight, { ...steady(20, 1), diffuse: [diffuse] }, [{ airFlow: 0, unattended }]);
    expect(sun[0]).toBeCloseTo(diffuse * 0.9 * factor, 9);
  });
});
