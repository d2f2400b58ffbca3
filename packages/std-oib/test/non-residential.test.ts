// Expected values are hand calculations from the formulas that docs/austria.md states, or physical identities.
// The block has BGF = 160 m² and V_V = 332.8 m³; an office is used for 269 × 12 = 3228 h at 1.05 air changes.
import { describe, expect, it } from 'vitest';
import { checkOf, readYaml } from '../../../test/buildings.js';
import {
  engine,
  generator,
  inputs,
  limitOf,
  office,
  photovoltaics,
  prove,
  systems,
  under,
  verdictOf,
  windows,
  zone,
} from './house.js';

const valueOf = (name, ...edits) => prove(office, ...edits).values[name]?.value;
const pathsOf = ({ diagnostics }, code) => diagnostics.filter((one) => one.code === code).map(({ path }) => path);
const reading = (id, option) => (d) => (d.interpretations = { [id]: option });
const sunny = windows({ g: 0.9 });

/** A quarter of the floor area becomes the zone "wing". */
const twoZones = (d) => {
  const [main] = d.zones;
  Object.assign(main, { id: 'main', grossFloorArea: 120, grossVolume: 375 });
  d.zones.push({ id: 'wing', use: main.use, grossFloorArea: 40, grossVolume: 125 });
  for (const surface of d.surfaces) surface.zone = 'main';
};
const circuit = (more, own?) => (d) => {
  if (own) d.systems.generators.push({ id: 'own', ...own });
  d.systems.heating.push({ ...d.systems.heating[0], id: 'second', ...(own && { generators: ['own'] }), ...more });
};
const cooled = (more = {}, chiller?) =>
  systems({
    cooling: [
      { id: 'cold', kind: 'room-units', ...(chiller && { kind: 'fan-coils', chillers: ['chiller'] }), ...more },
    ],
    ...(chiller && { chillers: [{ id: 'chiller', kind: 'compression', ...chiller }] }),
  });
const aired = (more = {}) => systems({ ventilation: [{ id: 'unit', kind: 'balanced', heatRecovery: 0.75, ...more }] });
const lit = (more) => systems({ lighting: [{ id: 'lights', ...more }] });

describe('lighting', () => {
  it.each([
    [{}, 25.76],
    [{ lamp: 'led', presenceControl: true, constantLight: false }, 25.76 * 0.55 * 0.9],
    [{ specificPower: 5, daylightControl: 'dimming' }, 5 * 0.8 * 3.228 * 0.9],
    [{ lamp: 'led', zones: ['wing'] }, 25.76 * (0.75 + 0.25 * 0.55)],
  ])('with %j', (system, expected) => {
    expect(valueOf('belEb', twoZones, lit(system))).toBeCloseTo(expected, 9);
  });

  it('yields to a stated figure and to the reading as a benchmark, and says so', () => {
    const stated = prove(office, lit({ lamp: 'led' }), inputs({ lighting: 9 }));
    const benchmark = prove(office, lit({ lamp: 'led' }), reading('lighting-energy', 'benchmark'));
    expect(stated.values.belEb.value).toBeCloseTo(9, 9);
    expect(benchmark.values.belEb.value).toBeCloseTo(25.76, 9);
    expect(pathsOf(stated, 'set-aside')).toContain('systems.lighting[0]');
    expect(pathsOf(benchmark, 'set-aside')).toContain('systems.lighting');
  });

  it('leaves the limit where it is', () => {
    expect(limitOf(prove(office, lit({ lamp: 'led' })), 'eeb')).toBe(limitOf(prove(office), 'eeb'));
  });
});

describe('cooling', () => {
  const perCold = (...edits) => valueOf('kebRk', sunny, ...edits) / valueOf('kbRk', sunny);

  it.each([
    ['room units', cooled({ eer: 4 }), 1.1 * (1 / 4 + 0.04)],
    ['half the floor', cooled({ eer: 4, share: 0.5 }), 0.55 * (1 / 4 + 0.04)],
    ['a natural sink', cooled({ kind: 'natural-sink', pump: 'controlled' }), 1.1 * 0.04],
    [
      'a chiller with a tower',
      cooled({}, { eer: 5, control: 'staged', heatRejection: 'wet-tower' }),
      1.2 * (1 / 6 + 0.04 + 0.04 + 0.035 * (7 / 6)),
    ],
  ])('by %s', (_, plant, expected) => {
    expect(perCold(plant)).toBeCloseTo(expected, 9);
  });

  it('takes less with warmer water', () => {
    expect(perCold(cooled({ flow: 16 }, {}))).toBeLessThan(perCold(cooled({ flow: 6 }, {})));
  });

  it('reaches a zone through its supply air', () => {
    const named = cooled({ zones: ['wing'] });
    expect(perCold(twoZones, named)).toBeCloseTo(perCold(cooled()) / 4, 9);
    expect(
      perCold(twoZones, named, systems({ ventilation: [{ id: 'unit', kind: 'balanced', cooledBy: 'cold' }] })),
    ).toBeCloseTo(perCold(cooled()), 9);
  });

  it.each([2015, 2019, 2023, 2025])('adds to the final energy of %d', (year) => {
    const [{ values: plain }, { values }] = [under(year, office, sunny), under(year, office, sunny, cooled())];
    expect(values.kebRk.value).toBeGreaterThan(0);
    expect(values.eebRk.value - plain.eebRk.value).toBeCloseTo(values.kebRk.value, 9);
  });

  it('counts as electricity, in the services only by the text', () => {
    const rise = (name, ...edits) => valueOf(name, sunny, cooled(), ...edits) - valueOf(name, sunny);
    expect(rise('pebRk')).toBeCloseTo(1.76 * rise('eebRk'), 9);
    expect(rise('co2Rk')).toBeCloseTo(0.156 * rise('eebRk'), 9);
    expect(rise('pebServicesRk')).toBeCloseTo(0.79 * rise('eebRk'), 9);
    expect(rise('pebServicesRk', reading('primary-energy-of-services', 'heat-and-light'))).toBeCloseTo(0, 9);
  });

  const absorption = (d) => cooled({}, { kind: 'absorption', heatedBy: d.systems.heating[0].id })(d);
  it.each([
    ['compression', cooled(), 0.3],
    ['passive', cooled({ kind: 'natural-sink' }), 0.3],
    ['absorption', absorption, 1.5],
  ])('raises the limit by f_KT·1.33·KB_26 with %s', (_, plant, factor) => {
    const rise = (...edits) => limitOf(prove(office, plant, ...edits), 'eeb') - limitOf(prove(office), 'eeb');
    // Each limit is rounded to two decimals.
    expect(Math.abs(rise(reading('reference-cooling', 'tabulated')) - factor * 1.33 * 30)).toBeLessThan(0.01);
    expect(Math.abs(rise() - factor * 1.33 * Math.min(30, valueOf('kbRk')))).toBeLessThan(0.01);
  });

  it('burns more than it cools in an absorption chiller', () => {
    expect(perCold(absorption)).toBeGreaterThan(1.2 / 0.65);
  });

  it.each([
    ['systems.chillers[0].kind', cooled({}, { kind: 'district-cold' })],
    ['systems.chillers[0].heatedBy', cooled({}, { kind: 'absorption' })],
    ['systems.cooling[0].chillers', cooled({ kind: 'fan-coils' })],
  ])('leaves the proof open at %s', (path, plant) => {
    expect(checkOf(prove(office, plant), 'fGee')).toMatchObject({ verdict: 'undetermined', reasons: [{ path }] });
  });

  it('is set aside in a dwelling', () => {
    const result = prove(cooled());
    expect(result.values.eebRk.value).toBe(prove().values.eebRk.value);
    expect(pathsOf(result, 'set-aside')).toContain('systems.cooling[0]');
  });

  it('spares a room the summer proof only if it is active and serves all', () => {
    const summer = (...edits) => verdictOf(prove(office, windows({ g: 0.2 }), ...edits), 'summerProtection');
    expect(summer(cooled())).toBe('pass');
    for (const more of [{ kind: 'natural-sink' }, { share: 0.5 }, { zones: ['wing'] }])
      expect(summer(twoZones, cooled(more))).toBe('undetermined');
  });

  it('takes 0.15·g behind an outside venetian blind', () => {
    const behind = (more) =>
      valueOf('kbRk', sunny, windows({ blind: { position: 'outside', kind: 'venetian', ...more } }));
    expect(behind({})).toBeCloseTo(behind({ gTotal: 0.135 }), 9);
  });
});

describe('what is assumed or fitted', () => {
  it('passes KB* only provisionally on the usual venetian blind, warns once, and proves no summer protection', () => {
    const withBlind = (more) =>
      prove(
        office,
        inputs({ nightVents: true }),
        windows({ blind: { position: 'outside', kind: 'venetian', ...more } }),
      );
    const warnings = (result) => pathsOf(result, 'favourable-default').filter((path) => path.endsWith('gTotal'));
    const [assumed, stated] = [withBlind({}), withBlind({ gTotal: 0.09 })];
    expect(checkOf(assumed, 'kbStar')).toMatchObject({ verdict: 'pass', provisional: true });
    expect([assumed, stated].map((result) => verdictOf(result, 'summerProtection'))).toEqual(['undetermined', 'pass']);
    expect([warnings(assumed).length, warnings(stated).length]).toEqual([1, 0]);
  });

  it('names the fitted lighting in the f_GEE of 2023, but not for dwellings or before', () => {
    const named = (result) => JSON.stringify(result).includes('in f_GEE too (fitted)');
    expect([under(2023, office), under(2023), under(2019, office)].map(named)).toEqual([true, false, false]);
  });

  it.each([
    [2019, 0],
    [2023, 0.9],
  ])('lets photovoltaics cover of the lighting in %d a share of %d', (year, share) => {
    // The array never runs short, so the export falls by what the lighting takes. Its heat moves the pumps a little.
    const exported = (lighting) =>
      under(year, office, photovoltaics(500), inputs({ lighting })).values.pvExportRk.value;
    expect((exported(10) - exported(20)) / 10).toBeCloseTo(share, 1);
  });

  it('sets aside a flow temperature beside a stated EER', () => {
    const aside = (chiller) => pathsOf(prove(office, cooled({}, chiller)), 'set-aside');
    expect(aside({ eer: 4, flow: 10 })).toContain('systems.chillers[0].flow');
    expect(aside({ flow: 10 })).not.toContain('systems.chillers[0].flow');
  });
});

describe('air handling', () => {
  const fans = (more) =>
    valueOf('auxiliaryEnergy', twoZones, aired(more)) -
    valueOf('auxiliaryEnergy', twoZones, aired({ fanPower: 0, zones: more.zones, flow: more.flow }));
  const HYGIENIC = 1.05 * 332.8;

  it.each([
    [{ supplyFan: { specificPower: 1.8 }, exhaustFan: { pressure: 540, efficiency: 0.5 } }, 0.8 * HYGIENIC],
    [{ fanPower: 0.4, zones: ['wing'] }, 0.1 * HYGIENIC],
    [{ fanPower: 0.4, flow: 1000 }, 400],
  ])('drives its fans with %j', (more, watts) => {
    expect(fans(more)).toBeCloseTo(watts * 3.228, 6);
  });

  it('loses heat with a flow above or below the hygienic one', () => {
    const [low, exact, high] = [0.5, 1, 2].map((factor) => valueOf('hwbRk', aired({ flow: factor * HYGIENIC })));
    expect(exact).toBeCloseTo(valueOf('hwbRk', aired()), 9);
    expect(Math.min(low, high)).toBeGreaterThan(exact);
  });

  it('humidifies by the water that the air lacks', () => {
    const steam = (more = {}) => valueOf('befEbRk', aired({ humidifier: 'electric-steam', ...more }));
    // At 75 %, November to March lack 1.62, 2.69, 3.08, 2.56 and 1.42 g/kg over 22, 23, 23, 20 and 23 days: 252 g·d/kg.
    expect(steam() / ((252 * 12 * HYGIENIC * 1.2 * 0.695 * 1.15) / 1000 / 160)).toBeCloseTo(1, 2);
    expect(steam({ moistureRecovery: 0.6 })).toBeCloseTo(0.4 * steam(), 9);
    expect(steam({ humidityControl: 'exact' })).toBeGreaterThan(steam());
    // District heat loses 2 %, and evaporation takes no more than its heat.
    const evaporative = (d) => aired({ humidifier: 'evaporative', heatedBy: d.systems.heating[0].id })(d);
    const district = generator({ kind: 'district-heat', supplier: 'cogeneration' });
    expect(valueOf('befEbRk', district, evaporative)).toBeCloseTo((steam() * 1.02) / 1.15, 9);
  });
});

describe('several networks', () => {
  const district = generator({ kind: 'district-heat', supplier: 'cogeneration' });

  it('cost only their extra mains and pump', () => {
    const [one, two] = [valueOf('hebRk', district), valueOf('hebRk', district, twoZones, circuit({ zones: ['wing'] }))];
    expect(Math.abs(two / one - 1)).toBeLessThan(0.02);
    expect(valueOf('hebRk', district, circuit({ share: 0.25 }))).toBeCloseTo(two, 9);
  });

  it('keep one central reference for one carrier, and mix those of two', () => {
    const limit = (...edits) => limitOf(prove(office, twoZones, ...edits), 'eeb');
    const pump = { kind: 'heat-pump', source: 'air' };
    expect(limit(circuit({ zones: ['wing'] }))).toBe(limit());
    expect(limit(circuit({ zones: ['wing'] }, pump))).toBeLessThan(limit());
    expect(limit(circuit({ zones: ['wing'] }, pump))).toBeGreaterThan(limit(generator(pump)));
  });

  it('share the hot water between a central network and electric heaters', () => {
    const local = (more) => (d) => {
      d.systems.generators.push({ id: 'taps', kind: 'electric' });
      d.systems.hotWater.push({ id: 'local', generators: ['taps'], supply: 'single-tap', ...more });
    };
    const [few, many] = [0.25, 0.75].map((share) => prove(office, local({ share })).values);
    expect(valueOf('hebRk', twoZones, local({ zones: ['wing'] }))).toBeCloseTo(few.hebRk.value, 9);
    expect(many.hotWaterDemand.value).toBe(few.hotWaterDemand.value);
    expect(many.hebRk.value).toBeLessThan(few.hebRk.value);
  });

  it('ask for shares where nothing divides them', () => {
    expect(pathsOf(prove(office, circuit({})), 'missing-input')).toContain('systems.heating[1].share');
  });

  it.each([
    ['systems.generators[0].kind', generator({ kind: 'air-heater', carrier: 'gas' })],
    ['systems.generators[0].kind', generator({ kind: 'radiant-heater', carrier: 'gas' })],
    ['systems.heating[0].emitter', (d) => (d.systems.heating[0].emitter = 'air')],
    ['systems.heating[0].emitter', (d) => (d.systems.heating[0].emitter = 'radiant')],
  ])('do not cover hall heating at %s', (path, edit) => {
    expect(checkOf(prove(office, edit), 'eeb')).toMatchObject({
      verdict: 'undetermined',
      reasons: [{ code: 'not-covered', path }],
    });
  });
});

it('weighs the mass of zones by their volume', () => {
  const massive = (main, wing) => (d) => {
    d.zones[0].mass = main;
    d.zones[1].mass = wing;
  };
  // 375·10 + 125·60 = 11,250 Wh/K lies between 500·20 and 500·30.
  const [medium, mixed, heavy] = [
    massive('medium', 'medium'),
    massive('light', 'very-heavy'),
    massive('heavy', 'heavy'),
  ].map((edit) => valueOf('hwbRk', twoZones, edit));
  expect(mixed).toBeLessThan(medium);
  expect(mixed).toBeGreaterThan(heavy);
});

it('judges a warehouse by its components alone, whatever heats it', () => {
  const result = prove(zone({ use: 'warehouse', temperature: 12 }), generator({ kind: 'air-heater', carrier: 'gas' }));
  expect(result.verdict).toBe('pass');
  expect(pathsOf(result, 'not-covered')).toEqual([]);
  expect(pathsOf(result, 'set-aside')).not.toContain('zones[0].temperature');
});

it.each(['office', 'school', 'warehouse'].flatMap((name) => [2015, 2019, 2023].map((year) => [name, year])))(
  'the %s has a full proof in %d',
  (name, year) => {
    const document = readYaml(new URL(`../../../examples/buildings/${name}.yaml`, import.meta.url));
    const { checks } = engine.check(document, { edition: `oib-${year}` });
    expect(checks.filter(({ decisive, verdict }) => decisive && verdict === 'undetermined')).toEqual([]);
    expect(checks.find(({ id, actual }) => id === 'fGee' && actual > 0)).toBeDefined();
  },
);
