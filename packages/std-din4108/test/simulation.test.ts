// The weather is made up. Where it is steady and dark, the room's temperature follows from a balance by hand.
import { roomSimulations } from '@baubilanz/std-din4108/internal';
import { Hourly } from '@baubilanz/std-iso/internal';
import { constant } from '@baubilanz/kernel';
import { allPlugins, createEngine } from 'baubilanz';
import { describe, expect, it } from 'vitest';
import { block, checkOf, refusalOf } from '../../../test/buildings.js';
import { monthlyDegreeHours } from '../src/part2/simulation/excess.js';
import { baseTemperatures, TIMES } from '../src/part2/simulation/tables.js';
import { weekOf } from '../src/part2/simulation/week.js';

const engine = createEngine({ plugins: allPlugins });
const options = { edition: 'geg-2024' };
const year = (of) => Array.from({ length: 8760 }, (_, hour) => of(hour));
const PLACE = { region: 4, kind: 'mean', latitude: 52, clock: 'solar' };
const steady = (degrees) => ({
  ...PLACE,
  temperature: year(() => degrees),
  direct: year(() => 0),
  diffuse: year(() => 0),
});
const season = (hour) => -Math.cos((2 * Math.PI * hour) / 8760);
const light = (hour) => Math.max(0, Math.sin(((hour - 5.5) * Math.PI) / 12)) * (1 + 0.7 * season(hour));
const SUNNY = {
  ...PLACE,
  temperature: year((hour) => 11 + 10 * season(hour) + 5 * Math.sin(((hour - 9) * Math.PI) / 12)),
  direct: year((hour) => 200 * light(hour)),
  diffuse: year((hour) => 120 * light(hour)),
};

const southWindow = (d) => d.surfaces[2].openings[0];
const house = (...edits) =>
  block((d) => {
    d.project.date = '2024-06-01';
    d.site = { country: 'DE', summerRegion: 'B', weather: SUNNY };
    southWindow(d).blind = { position: 'outside', gTotal: 0.2 };
    d.rooms = [{ id: 'room', width: 4, depth: 5, height: 2.5, windows: [{ opening: 'window-S', area: 6 }] }];
    for (const edit of edits) edit(d);
  });
const office = (d) => (d.zones[0].use = 'office');
const room = (more) => (d) => Object.assign(d.rooms[0], more);
const site = (more) => (d) => Object.assign(d.site, more);
const weather = (more) => (d) => (d.site.weather = { ...d.site.weather, ...more });
const blind = (more) => (d) => Object.assign(southWindow(d).blind, more);
const run = (more) => (d) => (d.standards = { din4108: { simulation: { room: more } } });
const reading = (interpretations) => (d) => (d.interpretations = interpretations);

const prove = (...edits) => engine.check(house(...edits), options);
const finding = (...edits) => checkOf(prove(...edits), 'summerSimulation', 'room');
const bay = (...edits) => engine.evaluate(house(...edits), roomSimulations, options)[0].bays[0];
const degreeHours = (...edits) => bay(...edits).degreeHours.value;
const week = (...edits) => weekOf(bay(...edits).regime.value, 20, 50);
const stepsOf = (...edits) => engine.explain(house(...edits), 'checks.summerSimulation.room.actual', options).steps;
const codes = (result) => result.diagnostics.map(({ code }) => code);

describe('degree hours, 8.4.1', () => {
  const ofOneHour = (hour, use, region = 'B') =>
    monthlyDegreeHours(
      constant(baseTemperatures.table.rows.A.definition, new Hourly(year((at) => (at === hour ? 28 : 20)))),
      baseTemperatures.table.rows[region],
      TIMES.rows[use],
    ).value;

  it.each([
    ['Monday 10:00', 10, 2],
    ['Monday 6:00', 6, 0],
    ['Monday 7:00', 7, 2],
    ['Friday 17:00', 4 * 24 + 17, 2],
    ['Friday 18:00', 4 * 24 + 18, 0],
    ['Saturday 10:00', 5 * 24 + 10, 0],
    ['the next Monday', 7 * 24 + 10, 2],
  ])('28 °C in region B on %s', (_, hour, inOffice) => {
    expect([ofOneHour(hour, 'other')[0], ofOneHour(hour, 'dwelling')[0]]).toEqual([inOffice, 2]);
  });

  it('counts from 25, 26 or 27 °C, in the month of the hour', () => {
    expect(['A', 'B', 'C'].map((region) => ofOneHour(31 * 24, 'dwelling', region)[1])).toEqual([3, 2, 1]);
  });

  it('allows 1200 Kh/a in a dwelling and 500 elsewhere', () => {
    expect([finding().limit, finding(office).limit]).toEqual([1200, 500]);
  });

  // Without outer faces the room is 100·20/24 W over 0.34·3·50 W/K = 1.634 K warmer than outside.
  it.each([
    [24.5, 'pass'],
    [24.51, 'fail'],
  ])('at a steady %d °C outside: %s', (outside, verdict) => {
    const result = finding(site({ weather: steady(outside) }), room({ windows: [], nightAirChange: 3 }));
    expect(result.actual).toBeCloseTo((outside + 2000 / 24 / 51 - 26) * 8760, 0);
    expect(result).toMatchObject({ verdict, provisional: true });
  });
});

describe('boundary conditions, 8.4.2', () => {
  const at = (hours, hour) => {
    const { airFlow, airing, convectiveGains, heatedTo } = hours[hour];
    return [airFlow / 50, (airing?.airFlow ?? 0) / 50, airing?.above, convectiveGains / 20, heatedTo];
  };
  const near = (...values) => values.map((value) => (value === undefined ? value : expect.closeTo(value, 9)));

  it('runs a dwelling all day, and airs it at night from 23:00 to 6:00', () => {
    const hours = week();
    for (const hour of [5, 23, 6 * 24 + 5]) expect(at(hours, hour)).toEqual(near(0.5, 2, 20, 100 / 24, 20));
    for (const hour of [6, 22, 6 * 24 + 6]) expect(at(hours, hour)).toEqual(near(0.5, 3, 23, 100 / 24, 20));
  });

  it('gives an office 144/11 W/m² and 4·A/V in use, and 0.24/h otherwise', () => {
    const hours = week(office, run({ dayAirChange: 3 }), room({ nightVentilation: 'windows' }));
    for (const hour of [7, 17]) expect(at(hours, hour)).toEqual(near(1.6, 3, 23, 144 / 11, 21));
    for (const hour of [6, 18, 5 * 24 + 20]) expect(at(hours, hour)).toEqual(near(0.24, 2, 21, 0, 21));
    expect(at(hours, 5 * 24 + 10)).toEqual(near(0.24, 0, undefined, 0, 21));
  });

  it('airs an office no more than it must, unless told', () => {
    expect(bay(office).regime.value.air).toMatchObject({ byDay: 0, atNight: 0 });
    const closed = week(
      office,
      room({ nightVentilation: 'windows' }),
      reading({ 'simulation-weekend-nights': 'closed' }),
    );
    expect([closed[20].airing.airFlow, closed[5 * 24 + 20].airing]).toEqual([100, undefined]);
  });

  it.each([
    [{ nightVentilation: 'none' }, 0],
    [{ nightVentilation: 'across-storeys' }, 5],
    [{ nightAirChange: 4 }, 4],
    [{ nightAirChange: 1 }, 2],
  ])('night ventilation with %o is %d/h', (more, airChange) => {
    expect(bay(room(more)).regime.value.air.atNight).toBe(airChange);
  });

  it('credits night ventilation up to g_tot = 0.4 only', () => {
    expect([0.4, 0.41].map((gTotal) => bay(blind({ gTotal })).regime.value.air.atNight)).toEqual([2, 0]);
    expect(codes(prove(blind({ gTotal: 0.41 })))).toContain('night-ventilation-not-credited');
  });

  it('can judge that by the mean of the room', () => {
    const bare = (d) => d.rooms[0].windows.push({ opening: 'window-E', area: 2 });
    const byMean = reading({ 'simulation-night-shading': 'room-mean' });
    expect([bay(bare), bay(bare, byMean)].map(({ regime }) => regime.value.air.atNight)).toEqual([0, 2]);
  });

  it.each([
    ['residential', 'S', 300],
    ['residential', 'E', 300],
    ['residential', 'NW', 200],
    ['office', 'S', 200],
    ['office', 'N', 150],
  ])('closes blinds of %s use facing %s above %d W/m²', (use, azimuth, above) => {
    const steps = stepsOf((d) => ([d.zones[0].use, d.surfaces[2].azimuth] = [use, azimuth]));
    expect(steps.find(({ label }) => label === 'Shading and its control').value).toMatchObject({ factor: 0.4, above });
  });

  it('leaves hand-worked blinds open on the weekend of an office, but not of a dwelling', () => {
    const automatic = blind({ control: 'automatic' });
    expect(degreeHours(office)).toBeGreaterThan(degreeHours(office, automatic));
    expect(degreeHours()).toBe(degreeHours(automatic));
  });

  it('takes a planned control, fixed shade and the table of devices', () => {
    expect(degreeHours(run({ shadingThreshold: 0 }))).toBe(degreeHours(blind({ control: 'permanent' })));
    expect(degreeHours(office, (d) => (southWindow(d).summerShading = 0.3))).toBeLessThan(degreeHours(office));
    const listed = (d) =>
      Object.assign(southWindow(d), { glassLayers: 3, blind: { position: 'outside', kind: 'venetian' } });
    expect(degreeHours(office, listed)).toBe(degreeHours(office, blind({ gTotal: 0.125 })));
  });

  it('takes a blind by its transmittance and reflectance', () => {
    // EN 13363-1 by hand, with g = 0.5 and U_g = 1: 0.1·0.5 + (0.4/10 + 0.1·0.5/5)/1.3.
    const behind = (more) => (d) => Object.assign(southWindow(d), { u: 1, blind: { position: 'outside', ...more } });
    const optical = degreeHours(office, behind({ transmittance: 0.1, reflectance: 0.5 }));
    expect(optical).toBeCloseTo(degreeHours(office, behind({ gTotal: 0.05 + 0.05 / 1.3 })), 6);
    expect(optical).toBeLessThan(degreeHours(office, behind({ gTotal: 0.1 })));
  });

  it('cools passively with the stated power, and says where one half is missing', () => {
    const closed = [site({ weather: steady(28) }), room({ windows: [], nightVentilation: 'none' })];
    const cooled = [...closed, room({ passiveCooling: true })];
    // Cooling of 100/24 W/m² just takes the gains away, so the room is as warm as outside.
    expect(degreeHours(...cooled, run({ coolingPower: 100 / 24 }))).toBeCloseTo(2 * 8760, 0);
    expect(codes(prove(...cooled))).toContain('input-ignored');
    expect(codes(prove(...closed, run({ coolingPower: 10 })))).toContain('input-ignored');
  });

  it('counts a deep room to three heights', () => {
    expect(degreeHours(office, room({ depth: 12 }))).toBeCloseTo(degreeHours(office, room({ depth: 7.5 })), 6);
  });
});

describe('the weather', () => {
  it.each([
    ['A', 2],
    ['B', 4],
    ['C', 12],
    [['A', 'C'], 12],
  ])('region %s takes the year of region %d', (summerRegion, region) => {
    expect(finding(site({ summerRegion }), weather({ region })).verdict).not.toBe('undetermined');
  });

  it.each([{ region: 2 }, { region: undefined }, { kind: 'extreme' }])('%o informs, but proves nothing', (more) => {
    const result = prove(weather(more));
    expect(checkOf(result, 'summerSimulation', 'room').verdict).toBe('undetermined');
    expect(codes(result)).toContain('weather-not-prescribed');
    expect(result.tables.summerSimulation.rows).toEqual(prove().tables.summerSimulation.rows);
  });

  it.each([
    [weather({ diffuse: undefined }), 'site.weather.diffuse'],
    [weather({ clock: 1 }), 'site.weather.longitude'],
    [site({ weather: { file: 'TRY.dat' } }), 'site.weather.file'],
    [site({ summerRegion: undefined }), 'site.summerRegion'],
    [room({ doubleFacade: true }), 'rooms[0].doubleFacade'],
  ])('case %# stays open and names its cause', (edit, path) => {
    expect(finding(edit)).toMatchObject({ verdict: 'undetermined', reasons: [{ path }] });
  });

  it('is what asks for a simulation', () => {
    const result = prove(site({ weather: undefined }), run({ dayAirChange: 2 }));
    expect([checkOf(result, 'summerSimulation', 'room'), result.tables.summerSimulation]).toEqual([
      undefined,
      undefined,
    ]);
    expect(codes(result)).toContain('input-ignored');
  });

  it('refuses a short year and an unknown room', () => {
    const stray = (d) => (d.standards = { din4108: { simulation: { rooom: {} } } });
    expect(JSON.stringify(refusalOf(() => prove(weather({ direct: [0] }))))).toContain('site.weather.direct');
    expect(JSON.stringify(refusalOf(() => prove(stray)))).toContain('standards.din4108.simulation.rooom');
  });
});

describe('the room', () => {
  const concrete = { thickness: 0.2, conductivity: 2, density: 2300, specificHeat: 1000 };
  const wool = { thickness: 0.1, conductivity: 0.04 };
  const built = (layers, reversed?) => (d) => {
    d.constructions = [{ id: 'inner', layers }];
    d.rooms[0].enclosure = [
      { surface: 'wall-S', area: 4 },
      { construction: 'inner', kind: 'wall', area: 75, reversed },
    ];
  };
  const defaults = (...edits) => prove(...edits).defaults.map(({ path }) => path);

  it('is cooler the heavier it is', () => {
    const [light, medium, heavy] = ['light', 'medium', 'heavy'].map(
      (mass) => bay(room({ mass })).operative.value.greatest,
    );
    expect([light > medium, medium > heavy]).toEqual([true, true]);
    expect(degreeHours(office, room({ heatCapacity: 90 * 20 }))).toBe(degreeHours(office, room({ mass: 'medium' })));
  });

  it('stores in the layers that face it', () => {
    const peak = (...how) => bay(built(...how)).operative.value.greatest;
    expect(peak([wool, concrete])).toBeGreaterThan(peak([concrete, wool]) + 1);
    expect(peak([wool, concrete], true)).toBeCloseTo(peak([concrete, wool]), 9);
  });

  it('lists its stand-ins as defaults', () => {
    expect(defaults()).toEqual(expect.arrayContaining(['rooms[0].enclosure', 'rooms[0].mass']));
    const layered = defaults(built([concrete, wool]));
    expect(layered).toEqual(expect.arrayContaining(['surfaces[2].construction', 'constructions[0].layers[1].density']));
    expect(layered).not.toContain('rooms[0].enclosure');
  });

  it('is explained down to the document, without its thousands of hours', () => {
    const steps = stepsOf(built([concrete, wool]));
    expect(steps.map(({ path }) => path)).toEqual(
      expect.arrayContaining([
        'site.weather.temperature',
        'surfaces[2].openings[0].g',
        'constructions[0].layers[0].density',
      ]),
    );
    expect(JSON.stringify(steps).length).toBeLessThan(60_000);
  });

  it('carries a room that fails the solar input method', () => {
    const result = prove(blind({ gTotal: 0.35 }), room({ nightAirChange: 4.9 }), weather({ direct: year(() => 0) }));
    const [own, simulated] = ['summerProtection', 'summerSimulation'].map((id) => checkOf(result, id, 'room'));
    expect([own.verdict, simulated.verdict, simulated.group]).toEqual(['fail', 'pass', own.group]);
    expect(result.tables.summerMonths.rows.reduce((sum, row) => sum + row.at(-1), 0)).toBeCloseTo(simulated.actual, 9);
  });
});
