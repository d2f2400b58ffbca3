import { allPlugins, createEngine } from 'baubilanz';
import { describe, expect, it } from 'vitest';
import { checkOf } from '../../../test/buildings.js';

// Figures are those of EnEV Anlage 2 Nr. 3 and GEG § 32. The yardstick is the same building written as one zone.

const engine = createEngine({ plugins: allPlugins });
const RADIATORS = {
  emitter: 'radiators',
  flow: 55,
  return: 45,
  control: 'thermostat-1k',
  distribution: 'inside',
  risers: 'inside',
  pump: 'controlled',
};
const TUBES = { lamp: 'fluorescent', ballast: 'electronic', distribution: 'direct' };

/** A zone for each activity, with its area in m². */
function building(areas, edit?, use = 'office') {
  const rooms = Object.entries<number>(areas);
  const document = {
    format: 1,
    project: { kind: 'new' },
    site: { country: 'DE' },
    building: { storeys: 2, storeyHeight: 3.5, mass: 'heavy', airtightness: { tested: true, n50: 1 } },
    zones: rooms.map(([id, area]) => ({ id, use, activity: id, height: 3, netFloorArea: area, grossVolume: 4 * area })),
    surfaces: rooms.flatMap(([zone, area]) => [
      {
        ...{ id: `${zone}-wall`, zone, kind: 'wall', boundary: 'outside', azimuth: 'E', area: 0.6 * area, u: 0.2 },
        openings: [{ id: `${zone}-windows`, kind: 'window', area: 0.15 * area, u: 1, g: 0.5 }],
      },
      { id: `${zone}-roof`, zone, kind: 'roof', boundary: 'outside', area, u: 0.15 },
    ]),
    systems: {
      generators: [{ id: 'boiler', kind: 'boiler', technology: 'condensing', carrier: 'gas', location: 'inside' }],
      heating: [{ id: 'radiators', generators: ['boiler'], ...RADIATORS }],
      hotWater: [{ id: 'taps', generators: ['boiler'], circulation: false, distribution: 'inside' }],
      lighting: [{ id: 'lights', ...TUBES }],
    },
    standards: { de: { singleZone: {} } },
  };
  edit?.(document);
  return document;
}
const OFFICE = { 'group-office': 600, circulation: 200, storeroom: 200 };
const single = (document, edition = 'geg-2024') => engine.check(document, { edition, method: 'single-zone' });
const energyOf = (result) => checkOf(result, 'primaryEnergy');
const objections = (document, edition?) => {
  const result = single(document, edition);
  const found = result.diagnostics.filter(({ code }) => code === 'method-not-allowed').map(({ path }) => path);
  expect(energyOf(result).verdict === 'undetermined').toBe(found.length > 0);
  return found;
};
const cooling = (zone, inputs?) => (document) => {
  document.systems.cooling = [{ id: 'units', kind: 'room-units', zones: [zone] }];
  Object.assign(document.standards.de.singleZone, inputs);
};

describe.each([
  ['enev-2007', 1.1, 1.1, 50],
  ['enev-2009', 1.1, 1.1, 50],
  ['enev-2014', 1, 0.9, 50],
  ['enev-2016', 1, 0.9, 50],
  ['geg-2020', 1, 0.9, 50],
  ['geg-2024', 1, 0.9, 50],
  ['gmodg-2026', 1, 0.9, 50],
  ['gmodg-2027', 1, 0.9, 42],
  ['gmodg-2030', 1, 0.9, 42],
])('under %s', (edition, onBuilding, onLimit, rate) => {
  it(`the building counts ${onBuilding} times and its limit ${onLimit} times`, () => {
    const asOne = building({ 'single-office': 1000 }, ({ standards }) => {
      standards.din18599 = { uses: { 'single-office': { hotWater: { use: 'none' } } } };
    });
    const plain = energyOf(engine.check(asOne, { edition }));
    const { actual, limit } = energyOf(single(building(OFFICE), edition));
    expect(actual).toBeCloseTo(onBuilding * plain.actual, 6);
    expect(limit).toBeCloseTo(onLimit * plain.limit, 6);
  });

  it(`a cooled shop adds ${rate} kWh for each of its m²`, () => {
    const areas = { 'group-office': 800, shop: 200 };
    const [plain, cooled] = [undefined, cooling('shop')].map((edit) =>
      energyOf(single(building(areas, edit), edition)),
    );
    expect(cooled.actual - plain.actual).toBeCloseTo((onBuilding * rate) / 5, 6);
    expect(cooled.limit - plain.limit).toBeCloseTo((onLimit * rate) / 5, 6);
  });
});

describe('admission', () => {
  it('needs more than two thirds of main use and circulation', () => {
    expect(objections(building({ 'group-office': 401, circulation: 200, storeroom: 300 }))).toEqual([]);
    expect(objections(building({ 'group-office': 400, circulation: 200, storeroom: 300 }))).toEqual(['zones']);
  });

  it('counts no area that is neither heated nor cooled', () => {
    const unheated = (areas) =>
      building(areas, (document) => {
        const { id } = Object.assign(document.zones.at(-1), { heated: false });
        document.surfaces = document.surfaces.filter(({ zone }) => zone !== id);
      });
    expect(objections(unheated({ 'group-office': 600, storeroom: 300, circulation: 200 }))).toEqual(['zones']);
    expect(objections(unheated({ 'group-office': 600, storeroom: 400 }))).toEqual([]);
  });

  it('takes shops of up to 1000 m² with the listed rooms, from 2009', () => {
    const shop = (areas) => building(areas, undefined, 'retail');
    expect(objections(shop({ shop: 900, storeroom: 100 }), 'enev-2009')).toEqual([]);
    expect(objections(shop({ shop: 901, storeroom: 100 }), 'enev-2009')).toEqual(['zones']);
    expect(objections(shop({ shop: 900, canteen: 100 }))).toEqual(['zones[1]']);
    expect(objections(shop({ shop: 900 }), 'enev-2007')).toEqual(['zones']);
  });

  it('leaves H′T of 2007 open too', () => {
    const verdictOf = (storeroom) =>
      checkOf(single(building({ 'group-office': 600, storeroom }), 'enev-2007'), 'transmissionLoss').verdict;
    expect([verdictOf(299), verdictOf(300)]).toEqual(['pass', 'undetermined']);
  });

  it('refuses a hospital, and a hotel with a sauna', () => {
    expect(objections(building(OFFICE, undefined, 'hospital'))).toEqual(['zones']);
    expect(objections(building({ 'hotel-room': 900, sauna: 20 }, undefined, 'hotel'))).toEqual(['zones[1]']);
  });

  it('tolerates 450 m² of a cooled shop, and no cooled office', () => {
    const withShop = (shop) => building({ 'group-office': 2000, shop }, cooling('shop'));
    expect(objections(withShop(450))).toEqual([]);
    expect(objections(withShop(451))).toEqual(['systems.cooling']);
    expect(objections(building(OFFICE, cooling('group-office')))).toEqual(['zones[0]']);
  });

  it('counts a server room of up to 12 kW with 650 kWh/m² until 2014, and then not at all', () => {
    const areas = { 'group-office': 990, 'data-centre': 10 };
    const servers = (serverCooling) => building(areas, cooling('data-centre', { serverCooling }));
    const added = (edition) =>
      energyOf(single(servers(12), edition)).limit - energyOf(single(building(areas), edition)).limit;
    expect(added('enev-2009')).toBeCloseTo(1.1 * 6.5, 6);
    expect(added('enev-2014')).toBe(0);
    expect(objections(servers(12.1), 'enev-2009')).toEqual(['standards.de.singleZone.serverCooling']);
    expect(energyOf(single(servers(undefined), 'enev-2009')).verdict).toBe('undetermined');
  });

  it('needs one way of heating, and in 2007 one plant', () => {
    const second = (generator) =>
      building(OFFICE, ({ systems }) => {
        systems.generators.push({ ...systems.generators[0], id: 'second', ...generator });
        systems.heating.push({ ...systems.heating[0], id: 'stores', generators: ['second'], zones: ['storeroom'] });
      });
    expect(objections(second({}))).toEqual([]);
    expect(objections(second({}), 'enev-2007')).toEqual(['systems.heating']);
    expect(objections(second({ carrier: 'oil' }))).toEqual(['systems.heating']);
  });

  it('allows halogen lamps on a tenth of the area', () => {
    const lit = (storeroom) =>
      building({ 'group-office': 900, storeroom }, ({ systems }) =>
        systems.lighting.push({ id: 'spots', zones: ['storeroom'], lamp: 'halogen', distribution: 'direct' }),
      );
    expect(objections(lit(100))).toEqual([]);
    expect(objections(lit(101))).toEqual(['systems.lighting']);
  });

  it('allows 10 % more lighting power in 2007', () => {
    const lit = (lights) => building(OFFICE, ({ systems }) => Object.assign(systems.lighting[0], lights));
    // The reference has direct tubes with low-loss ballasts, k_L = 1.14: 1.24 is 8.8 % more, and 1.4 is 23 %.
    expect(objections(lit({ distribution: 'direct', ballast: 'conventional' }), 'enev-2007')).toEqual([]);
    const compact = { distribution: 'direct', lamp: 'compact-fluorescent', ballast: 'low-loss' };
    expect(objections(lit(compact), 'enev-2007')).toEqual(['systems.lighting']);
  });

  it('holds fans outside the main use to the reference', () => {
    const fan = (specificPower) =>
      building(OFFICE, ({ systems }) => {
        systems.ventilation = [{ id: 'fan', kind: 'exhaust', zones: ['storeroom'], exhaustFan: { specificPower } }];
      });
    expect(objections(fan(1))).toEqual([]);
    expect(objections(fan(1.01))).toEqual(['systems.ventilation[0]']);
    expect(energyOf(single(fan(undefined))).verdict).toBe('undetermined');
  });

  it('binds in 2007 only units that do not heat', () => {
    const unit = (heatedBy) =>
      building(OFFICE, ({ systems }) => {
        const fans = { supplyFan: { specificPower: 2.1 }, exhaustFan: { specificPower: 1 } };
        systems.ventilation = [
          { id: 'unit', kind: 'balanced', zones: ['storeroom'], heatRecovery: 0.6, heatedBy, ...fans },
        ];
      });
    expect(objections(unit(undefined), 'enev-2007')).toEqual(['systems.ventilation[0]']);
    expect(objections(unit('radiators'), 'enev-2007')).toEqual([]);
    expect(objections(unit('radiators'), 'enev-2009')).toEqual(['systems.ventilation[0]']);
  });

  it('reports the power of a server room that is not there', () => {
    const document = building(OFFICE, ({ standards }) => (standards.de.singleZone = { serverCooling: 5 }));
    expect(single(document, 'enev-2009').diagnostics).toContainEqual(
      expect.objectContaining({ code: 'set-aside', path: 'standards.de.singleZone.serverCooling' }),
    );
  });
});

describe('hot water', () => {
  const tapped = (areas, use, inputs) =>
    building(
      areas,
      ({ standards }) => {
        standards.de.singleZone = inputs;
      },
      use,
    );

  it.each([
    ['enev-2014', 'school', { classroom: 1000 }, { showers: false }, 85 * 200],
    ['enev-2014', 'school', { classroom: 1000 }, { showers: true }, 250 * 200],
    ['geg-2024', 'school', { classroom: 1000 }, { showers: false }, 65 * 200],
    ['geg-2024', 'hotel', { 'hotel-room': 1000 }, {}, 250 * 365],
    ['geg-2024', 'office', { 'group-office': 900, restaurant: 100 }, { seats: 40 }, 1.5 * 40 * 250],
  ])('%s, %s with %j and %j', (edition, use, areas, inputs, expected) => {
    expect(single(tapped(areas, use, inputs), edition).values.hotWaterDemand.value).toBeCloseTo(expected, 6);
  });

  it('asks for a missing input, and does not blame the plant', () => {
    const result = single(tapped({ classroom: 1000 }, 'school', {}));
    const paths = result.diagnostics.map(({ path }) => path);
    expect(paths).toContain('standards.de.singleZone.showers');
    expect(paths).not.toContain('systems.heating');
    expect(energyOf(result).limit ?? undefined).toBeUndefined();
  });

  it('has no figure for a school with showers under the GEG', () => {
    expect(objections(tapped({ classroom: 1000 }, 'school', { showers: true }))).toEqual([
      'standards.de.singleZone.showers',
    ]);
  });
});
