// Expected values are hand calculations from the formulas in docs/zone-heating.md, or physical identities.
import { heatSupply, settledNeeds, zoneBalances } from '@baubilanz/std-din18599/internal';
import { describe, expect, it } from 'vitest';
import { fixedPoint } from '../src/fixed-point.js';
import { forRooms } from '../src/non-residential/heat/times.js';
import { engine, GAS, generators, heating, house, year } from './setup.js';

const EDITION = { edition: 'geg-2024' };
const WET = {
  emitter: 'radiators',
  control: 'thermostat-2k',
  flow: 55,
  return: 45,
  distribution: 'inside',
  pump: 'controlled',
};
const circuit = (id, more) => ({ id, generators: ['boiler'], ...WET, ...more });
const TAPS = { id: 'taps', generators: ['heaters'], supply: 'single-tap' };
const CENTRAL = {
  id: 'taps',
  generators: ['boiler'],
  circulation: true,
  distribution: 'inside',
  store: { location: 'inside' },
};
const KNOWN = [
  { id: 'boiler', ...GAS },
  { id: 'heaters', kind: 'electric' },
];

/** Zones of 400 m² unless they say otherwise, each under its own roof. */
function building(zones, { generators: more = [], ...systems } = {}) {
  const all = Object.entries(zones).map(([id, { area = 400, height = 3, ...zone }]) => ({
    id,
    use: 'office',
    activity: 'group-office',
    netFloorArea: area,
    grossVolume: 1.25 * area * height,
    height,
    ...zone,
  }));
  const plant = { heating: [circuit('all')], hotWater: [TAPS], ...systems };
  const used = [...plant.heating, ...plant.hotWater].flatMap((network) => network.generators);
  return {
    format: 1,
    project: { kind: 'new', date: '2024-06-01' },
    site: { country: 'DE' },
    building: { storeys: 1, storeyHeight: 3.5, mass: 'medium', airtightness: { tested: true, n50: 1 } },
    zones: all,
    surfaces: all.map(({ id, netFloorArea }) => ({
      id: `${id}-roof`,
      zone: id,
      kind: 'roof',
      boundary: 'outside',
      area: netFloorArea,
      u: 0.8,
    })),
    systems: {
      ...plant,
      generators: [...KNOWN, ...more].filter(({ id }) => used.includes(id)),
      lighting: [{ id: 'lights', lamp: 'led', distribution: 'direct' }],
    },
  };
}
const supply = (...parts) => engine.evaluate(building(...parts), heatSupply, EDITION);
const needs = (...parts) => engine.evaluate(building(...parts), settledNeeds, EDITION);
const notices = (...parts) =>
  engine.check(building(...parts), EDITION).diagnostics.map(({ code, path }) => `${code} ${path}`);
const fuel = ({ generation }, wanted = 'heating') =>
  generation.filter(({ service }) => service === wanted).reduce((sum, { energy }) => sum + year(energy), 0);

/** The figures with this symbol that a figure rests on. */
function found(quantity, symbol, seen = new Set()) {
  if (seen.has(quantity)) return [];
  seen.add(quantity);
  if (quantity.definition?.symbol === symbol) return [quantity.value];
  return quantity.inputs.flatMap((input) => found(input, symbol, seen));
}

const [ONE, TWO] = [{ a: {} }, { a: {}, b: {} }];

describe('circuits in zones', () => {
  it('give the same for two equal zones as for one of twice the size', () => {
    const [two, one] = [TWO, { a: { area: 800 } }].map((zones) => supply(zones, { hotWater: [CENTRAL] }));
    for (const service of ['heating', 'hotWater']) {
      expect(fuel(two, service) / fuel(one, service)).toBeCloseTo(1, 9);
      expect(year(two.auxiliary[service]) / year(one.auxiliary[service])).toBeCloseTo(1, 9);
    }
  });

  it('conserve energy from the rooms to the generators', () => {
    const parts = [
      TWO,
      { heating: [circuit('x', { zones: ['a'] }), circuit('y', { emitter: 'floor', flow: 35, return: 28 })] },
    ];
    const { output, losses, generation } = supply(...parts);
    const demand = needs(...parts).reduce((sum, zone) => sum + year(zone.heating), 0);
    expect(year(output.heating)).toBeCloseTo(demand + year(losses.heating), 6);
    expect(year(generation[0].heat)).toBeCloseTo(year(output.heating), 6);
  });

  it('warm only their own zones, and only with pipes inside', () => {
    const pipes = (location) => [{ part: 'mains', length: 300, u: 0.3, location }];
    const [inside, outside] = ['inside', 'unheated'].map((location) =>
      needs(TWO, { heating: [circuit('x', { zones: ['a'], pipes: pipes(location) }), circuit('y')] }).map((zone) =>
        year(zone.heating),
      ),
    );
    expect(inside[0]).toBeLessThan(outside[0] - 1000);
    expect(inside[1]).toBe(outside[1]);
  });

  it.each([
    ['one circuit', [circuit('x')]],
    ['two circuits in one zone', [circuit('x', { share: 0.3 }), circuit('y')]],
  ])('settle at gains that equal the losses of the pipes, with %s', (_, circuits) => {
    const pipes = [{ part: 'mains', length: 300, u: 0.3, location: 'inside' }];
    const parts = [
      ONE,
      { heating: circuits.map((one) => ({ ...one, pipes })), hotWater: [{ ...TAPS, pipePerHeater: 0 }] },
    ];
    const [balance] = engine.evaluate(building(...parts), zoneBalances, EDITION);
    const lost = supply(...parts).losses.heating.inputs.filter(({ definition }) => definition.symbol === 'Q_h,d');
    const gains = {
      ...lost[0],
      value: lost[0].value.map((_, month) => lost.reduce((sum, { value }) => sum + value[month], 0)),
    };
    expect(Math.abs(year(balance.with(gains).heating) / year(needs(...parts)[0].heating) - 1)).toBeLessThan(0.002);
  });

  it('stop at the tolerance that they are given', () => {
    const roundsAt = (tolerance) => {
      let rounds = 0;
      fixedPoint((gains) => (rounds++, gains.map((month) => 1000 * Math.exp(-month / 5000))), tolerance);
      return rounds;
    };
    expect(roundsAt(10)).toBe(3);
    expect(roundsAt(0.01)).toBeGreaterThan(3);
  });

  it('run by the times of use', () => {
    const share = (night, weekend) =>
      forRooms(...[{ heatingHours: 12, useDays: 219 }, night, weekend, Array(12).fill(-1)].map((value) => ({ value })))
        .value[0];
    expect(share('none', 'none')).toBe(1);
    expect(share('shut-down', 'shut-down')).toBeCloseTo(0.5 * 0.6, 9);
    expect(share('set-back', 'set-back')).toBeCloseTo(0.75 * 0.8, 9);
  });

  it('take the lengths of the main building group', () => {
    const lengths = (a, b) => {
      const [mains] = supply({ a: { area: a }, b: { area: b, activity: 'classroom' } }).losses.heating.inputs[1].inputs;
      return mains.inputs[1].value;
    };
    expect(lengths(501, 499)).toBeCloseTo(30 + 2.6 * 144.544, 2);
    expect(lengths(499, 501)).toBeCloseTo(30 + 2.2 * 144.544, 2);
  });

  it('leave the result open for a zone that none serves, or for unclear shares', () => {
    const unserved = [TWO, { heating: [circuit('x', { zones: ['a'] })] }];
    expect(supply(...unserved).generation).toEqual([]);
    expect(engine.check(building(...unserved), EDITION).values.primaryEnergy?.value).toBeUndefined();
    expect(notices(...unserved)).toContain('missing-input systems.heating');
    expect(notices(ONE, { heating: [circuit('x'), circuit('y')] })).toContain('missing-input systems.heating[0].share');
    // A circuit for coils alone does not take the rest.
    const ventilation = [{ id: 'unit', kind: 'balanced', heatedBy: 'coils' }];
    const half = [circuit('x', { share: 0.5 }), circuit('coils', { emitter: undefined })];
    expect(notices(ONE, { ventilation, heating: half })).toContain('shares-do-not-add-up systems.heating[0].share');
  });
});

describe('a building without hot water', () => {
  it.each([
    ['warehouse', true],
    ['storeroom', true],
    ['group-office', false],
  ])('as a %s has a result: %s', (activity, rated) => {
    const { values } = engine.check(building({ a: { activity } }, { hotWater: [] }), EDITION);
    expect(values.primaryEnergy?.value > 0).toBe(rated);
  });
});

describe('hall heaters', () => {
  it('have no pipes to insulate', () => {
    const hall = building(
      { a: { activity: 'warehouse', height: 8 } },
      {
        generators: [{ id: 'units', kind: 'air-heater', carrier: 'gas' }],
        heating: [{ id: 'hall', generators: ['units'], control: 'thermostat-2k' }],
        hotWater: [],
      },
    );
    const open = engine.check(hall, EDITION).checks.filter(({ verdict }) => verdict === 'undetermined');
    expect(open.map(({ id }) => id)).not.toContain('pipeInsulation');
  });
});

describe('shared generators', () => {
  const split = (x, y, more) =>
    supply(TWO, { heating: [circuit('x', { zones: ['a'], ...x }), circuit('y', y)], ...more });

  it('are sized and stand by once', () => {
    const pipes = (length) => [{ part: 'mains', length, u: 0.2, location: 'unheated' }];
    const [two, one] = [
      split({ pipes: pipes(50) }, { pipes: pipes(50) }),
      supply(TWO, { heating: [circuit('x', { pipes: pipes(100) })] }),
    ];
    expect(two.generation.filter(({ service }) => service === 'heating')).toHaveLength(1);
    expect(year(two.generation[0].loss) / year(one.generation[0].loss)).toBeCloseTo(1, 6);
    expect(year(two.generation[0].auxiliary) / year(one.generation[0].auxiliary)).toBeCloseTo(1, 6);
  });

  it('run as hot as the hottest circuit', () => {
    const [hot, cool] = [
      { flow: 55, return: 45 },
      { flow: 35, return: 28 },
    ].map((water) => ({ ...water, generators: ['pump'] }));
    const ratio = (x, y) => {
      const [{ heat, energy }] = split(x, y, {
        generators: [{ id: 'pump', kind: 'heat-pump', source: 'brine' }],
      }).generation;
      return heat.value[0] / energy.value[0];
    };
    expect(ratio(hot, cool)).toBeCloseTo(ratio(hot, hot), 9);
    expect(ratio(cool, cool)).toBeGreaterThan(1.1 * ratio(hot, cool));
  });

  it('feed coils, on a circuit of their own too', () => {
    const ventilation = [{ id: 'unit', kind: 'balanced', supplyTemperature: 20, heatedBy: 'coils' }];
    const parts = [
      ONE,
      {
        ventilation,
        heating: [circuit('x'), circuit('coils', { emitter: undefined, control: undefined, flow: 70, return: 55 })],
      },
    ];
    const { output, losses } = supply(...parts);
    const coil = engine.check(building(...parts), EDITION).values.airHeatingDemand.value;
    expect(coil).toBeGreaterThan(10_000);
    expect(year(output.heating)).toBeCloseTo(year(needs(...parts)[0].heating) + coil + year(losses.heating), 6);
  });

  it('drive absorption chillers', () => {
    const { output, generation } = supply(
      { a: { activity: 'data-centre' } },
      {
        heating: [circuit('x'), { id: 'drive', generators: ['boiler'], flow: 90, return: 75 }],
        cooling: [{ id: 'cold', kind: 'chilled-surfaces', chillers: ['chiller'] }],
        chillers: [{ id: 'chiller', kind: 'absorption', heatedBy: 'drive' }],
      },
    );
    expect(output.heating.value[6]).toBeGreaterThan(10_000);
    expect(year(generation[0].heat)).toBeCloseTo(year(output.heating), 6);
    // Water at 90/75 °C does not condense the flue gas.
    expect(year(generation[0].energy)).toBeGreaterThan(year(output.heating));
  });
});

describe('hot water in zones', () => {
  it('follows the use: 30 Wh/(m²·d) on 250 days', () => {
    expect(year(supply(ONE).hotWaterDemand)).toBeCloseTo(3000, 6);
  });

  it('needs a network only where there is a demand', () => {
    const hotWater = [{ ...TAPS, zones: ['a'] }];
    expect(fuel(supply({ a: {}, b: { activity: 'circulation' } }, { hotWater }), 'hotWater')).toBeGreaterThan(3000);
    expect(supply(TWO, { hotWater }).generation).toEqual([]);
    expect(notices(TWO, { hotWater })).toContain('missing-input systems.hotWater');
    expect(notices({ a: { activity: 'circulation' } })).toContain('set-aside systems.hotWater[0]');
  });

  it('loses heat in the pipes of local heaters by their length', () => {
    const lost = (more) => year(supply(ONE, { hotWater: [{ ...TAPS, ...more }] }).losses.hotWater);
    // Five heaters with 1 m each, 0.255 W/(m·K), water at 32.9 °C in rooms of 18 to 21 °C, 6,000 h.
    expect(lost({})).toBeGreaterThan(5 * 0.255 * 11.8 * 6);
    expect(lost({})).toBeLessThan(5 * 0.255 * 14.9 * 6);
    expect(lost({ pipePerHeater: 6 })).toBeCloseTo(6 * lost({}), 6);
  });

  it('shares one field of collectors between networks', () => {
    const solar = { ...CENTRAL, generators: ['boiler', 'sun'] };
    const { generation, output } = supply(TWO, {
      generators: [{ id: 'sun', kind: 'solar-thermal' }],
      hotWater: [
        { ...solar, zones: ['a'] },
        { ...solar, id: 'more' },
      ],
    });
    const [sun, boiler] = generation.filter(({ service }) => service === 'hotWater').map(({ heat }) => year(heat));
    expect(sun + boiler).toBeCloseTo(year(output.hotWater), 6);
    expect(sun / (sun + boiler)).toBeGreaterThan(0.35);
    expect(sun / (sun + boiler)).toBeLessThan(0.65);
  });
});

describe('halls', () => {
  const HEATER = { kind: 'air-heater', carrier: 'gas', technology: 'low-temperature', modulating: true };
  const RADIANT = { kind: 'radiant-heater', carrier: 'gas' };
  const hall = (heater, more, height = 8) => [
    { a: { height } },
    {
      generators: [{ id: 'unit', ...heater }],
      heating: [{ id: 'x', generators: ['unit'], control: 'thermostat-2k', ...more }],
    },
  ];
  const deviation = (...parts) => found(supply(...parts).losses.heating, 'Δθ_ce')[0];

  it.each([
    [{ emitter: 'air' }, 8, 1.2 + 1.8125],
    [{ airOutlet: 'above' }, 8, 1.2 + 1.0875],
    [{ warmAirReturn: true }, 8, 1.2 + 0.634375],
    [{}, 4.2, 1.2 + 0.625],
    [{}, 4, 1.8],
    [{ control: 'electronic' }, 4, 1.3],
  ])('stratify with air heaters %o at %d m', (more, height, kelvin) => {
    expect(deviation(...hall(HEATER, more, height))).toBeCloseTo(kelvin, 9);
  });

  it('stratify little over a heated floor', () => {
    const floor = circuit('x', { emitter: 'floor', flow: 35, return: 28, balancing: 'dynamic' });
    expect(deviation({ a: { height: 8 } }, { heating: [floor] })).toBeCloseTo(0.18125 + 1 + 1.2, 9);
  });

  it('gain from radiation, by the radiant factor', () => {
    const [usual, better] = [RADIANT, { ...RADIANT, radiantFactor: 0.6 }].map((heater) => deviation(...hall(heater)));
    expect(usual - better).toBeCloseTo(4.8 - 4.5, 9);
    expect(usual).toBeLessThan(deviation(...hall(HEATER)));
  });

  it.each([
    [HEATER, 0.91],
    [{ ...HEATER, combustionAirControl: true }, 0.93],
    [{ ...HEATER, combustionAirControl: true, modulating: false }, 0.91],
    [{ ...HEATER, technology: 'condensing' }, 1],
    [{ ...HEATER, efficiency: 0.95 }, 0.95],
    [RADIANT, 0.9],
  ])('burn fuel in %o at %d', (heater, efficiency) => {
    const result = supply(...hall(heater));
    expect(year(result.output.heating) / fuel(result)).toBeCloseTo(efficiency, 9);
  });

  it('lose room air with the flue gas of luminous heaters', () => {
    // 10 m³/h for each kW, and January has 1 °C.
    const parts = hall({ ...RADIANT, luminous: true });
    const [{ indoors }] = engine.evaluate(building(...parts), zoneBalances, EDITION);
    const [{ heat, energy }] = supply(...parts).generation;
    expect(heat.value[0] / energy.value[0]).toBeCloseTo(0.99 - 0.0034 * (indoors.value[0] - 1), 9);
  });

  it.each([
    [{}, 0.024],
    [{ fan: 'axial' }, 0.014],
    [{ warmAirReturn: true }, 0.032],
  ])('drive fans and burner with %o', (more, share) => {
    const { auxiliary, output } = supply(...hall(HEATER, more));
    expect(year(auxiliary.heating) / year(output.heating)).toBeCloseTo(share, 9);
  });

  it('refuse what does not fit, and name what is not read', () => {
    expect(notices(...hall(HEATER, { emitter: 'radiators' }))).toContain('not-covered systems.heating[0].emitter');
    expect(notices(...hall({ ...HEATER, carrier: 'logs' }))).toContain('not-covered systems.generators[1].carrier');
    expect(notices(...hall({ ...HEATER, luminous: true }, { flow: 70 }))).toEqual(
      expect.arrayContaining(['set-aside systems.generators[1].luminous', 'set-aside systems.heating[0].flow']),
    );
  });
});

describe.each(['din18599', 'din4108'])('a dwelling by %s', (method) => {
  const proof = (edit) => engine.check(house(edit), { edition: 'geg-2020', method });

  it.each([
    generators({ kind: 'air-heater', carrier: 'gas' }),
    generators({ kind: 'radiant-heater', carrier: 'gas' }),
    heating({ emitter: 'air' }),
    heating({ emitter: 'radiant' }),
  ])('is not rated with hall heating, case %#', (edit) => {
    const { values, diagnostics } = proof(edit);
    expect(values.primaryEnergy?.value).toBeUndefined();
    expect(diagnostics.map(({ code }) => code)).toContain('not-covered');
  });

  it('sets aside what only a balance by zones reads', () => {
    const { diagnostics } = proof((d) => {
      d.zones[0].activity = 'meeting';
      d.systems.heating[0].zones = [d.zones[0].id];
      d.systems.lighting = [{ id: 'lights', lamp: 'led' }];
    });
    expect(diagnostics.filter(({ code }) => code === 'set-aside').map(({ path }) => path)).toEqual(
      expect.arrayContaining(['zones[0].activity', 'systems.heating[0].zones', 'systems.lighting']),
    );
  });
});
