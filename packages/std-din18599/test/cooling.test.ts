// Expected values are hand calculations on round figures: 1000 kWh of cold in July, at a design load of 5 kW.
import { constant, items, serving } from '@baubilanz/kernel';
import { describe, expect, it } from 'vitest';
import { coldSupplied } from '../src/non-residential/cooling/supply.js';
import { chillerRatios, COOLING_NEEDS } from '../src/non-residential/cooling/tables.js';

const figure = (value) => constant({ symbol: '', unit: '', en: '', de: '', clause: '', evidence: 'text' }, value);
const july = (energy) => figure(Array.from({ length: 12 }, (_, month) => (month === 6 ? energy : 0)));
const year = ({ value }) => value?.reduce((sum, month) => sum + month, 0);
const list = (path, data) => items({ data, path: `systems.${path}`, prescribedBy: undefined });
const causes = (quantity) =>
  quantity.origin === 'missing'
    ? [quantity.reason?.path ?? `${quantity.place.part.path}.${quantity.place.key}`]
    : [...new Set(quantity.inputs.flatMap(causes))];
const TABLES = Object.fromEntries(Object.entries(COOLING_NEEDS).map(([name, { table }]) => [name, table]));

// The plant may run for 10 h on every day, which is 310 h in July: Φ·t = 1550 kWh.
function supply({ cooling, chillers = [], rooms = { a: [1000, 5] }, coil, tables }) {
  const building = { cooling: list('cooling', cooling), chillers: list('chillers', chillers), unheatedZones: [] };
  const profile = figure({ plantHours: 10, plantDays: 365 });
  const zones = Object.keys(rooms).map((id) => ({ id, profile, cooling: serving(building.cooling)({ data: { id } }) }));
  const notices = [];
  const result = coldSupplied.run(
    {
      ...TABLES,
      ...tables,
      zoneBalances: zones.map((zone) => ({ zone, coolingLoad: () => figure(rooms[zone.id][1]) })),
      settledNeeds: zones.map(({ id }) => ({ cooling: () => july(rooms[id][0]) })),
      airTreatment: coil
        ? [
            {
              unit: { data: { cooledBy: coil } },
              zones: zones.map((zone) => ({ zone, share: figure(1 / zones.length) })),
              cold: july(1000),
              coolingLoad: figure(5),
            },
          ]
        : [],
    },
    { building, report: ({ code, path }) => notices.push(`${code} ${path}`) },
  );
  const drawn = Object.fromEntries(result.drawn.map(({ subject, energy }) => [subject, year(energy)]));
  return { ...result, notices, of: drawn, aux: year(result.auxiliary) };
}

const SCROLL = { id: 'chiller', kind: 'compression', compressor: 'scroll', control: 'staged', heatRejection: 'air' };
const CEILINGS = { id: 'ceilings', kind: 'chilled-surfaces', chillers: ['chiller'] };
const COILS = { id: 'coils', kind: 'supply-air', chillers: ['chiller'] };
const plant = (circuit, chiller, more) =>
  supply({ cooling: [{ ...CEILINGS, ...circuit }], chillers: [{ ...SCROLL, ...chiller }], ...more });
// Uncontrolled pumps of 30 and 20 W/kW: 0.05·(0.25·1000 + 0.75·1550).
const PUMPS = 70.625;

describe('a chilled-water circuit', () => {
  it("rates the reference building's fan coils on a chiller at 6 °C", () => {
    const result = plant({ kind: 'fan-coils', flow: 14, pump: 'controlled', specificPumpPower: 30 }, { flow: 6 });
    expect(result.of.chiller).toBeCloseTo(1000 / (2.8 * 1.4), 9);
    expect(result.aux).toBeCloseTo(0.03 * (750 + 387.5) + 0.02 * (250 + 1162.5) + 0.035 * 1550, 9);
    expect(result.notices).toEqual([]);
  });

  it.each([
    [6, 1230, 2.8],
    [10, 1115, 3.15],
    [14, 1000, 3.5],
    [18, 1000, 3.5],
  ])('at %d °C needs %d kWh at an EER of %d', (flow, output, eer) => {
    const result = plant({ flow });
    expect([year(result.demand), year(result.output)]).toEqual([1000, expect.closeTo(output, 9)]);
    expect(result.of.chiller).toBeCloseTo(output / eer / 1.4, 9);
  });

  it.each([
    ['pauses below 30 % load', 300, 1000],
    ['runs through at 30 %', 465, 1550],
    ['runs no longer above it', 600, 1550],
    ['runs longer where its hours cannot give the cold', 2000, 2000],
    ['rests without a need', 0, 0],
  ])('%s', (_, need, running) => {
    expect(plant({}, {}, { rooms: { a: [need, 5] } }).aux).toBeCloseTo(0.05 * (0.25 * need + 0.75 * running), 9);
  });

  it('has no fans in induction units', () => expect(plant({ kind: 'other' }).aux).toBeCloseTo(PUMPS, 9));

  it('feeds coils through one pump, with their own losses', () => {
    const result = supply({ cooling: [COILS], chillers: [SCROLL], coil: 'coils' });
    expect([year(result.demand), year(result.output)]).toEqual([1000, 1260]);
    expect(result.aux).toBeCloseTo(0.02 * (0.25 * 1260 + 0.75 * 1550), 9);
  });

  it('asks for its chiller', () => {
    const { drawn } = supply({ cooling: [{ id: 'ceilings', kind: 'chilled-surfaces' }] });
    expect(causes(drawn[0].energy)).toEqual(['systems.cooling[0].chillers']);
  });
});

describe('cooling without a chiller', () => {
  const alone = (circuit) => supply({ cooling: [{ id: 'own', ...circuit }] });

  it('rates room units with their fans', () => {
    expect(alone({ kind: 'room-units' }).of.own).toBeCloseTo(1230 / (2.7 * 1.25), 9);
    const result = alone({ kind: 'room-units', eer: 4, control: 'continuous' });
    expect([result.of.own, result.aux]).toEqual([expect.closeTo(205, 9), expect.closeTo(31, 9)]);
  });

  it('takes only pumps for a natural sink, down to 12 °C', () => {
    expect(alone({ kind: 'natural-sink' })).toMatchObject({ drawn: [], aux: expect.closeTo(PUMPS, 9) });
    expect(alone({ kind: 'natural-sink', flow: 12 }).aux).toBeGreaterThan(PUMPS);
    expect(causes(alone({ kind: 'natural-sink', flow: 11.9 }).auxiliary)).toEqual(['systems.cooling[0].flow']);
  });

  it.each(['room-units', 'natural-sink'])('refuses a chiller on %s', (kind) => {
    expect(causes(plant({ kind }).drawn[0].energy)).toEqual(['systems.cooling[0].chillers']);
  });
});

describe('a chiller', () => {
  it.each([
    [{ compressor: undefined, control: undefined, heatRejection: undefined }, 3.5 * 1.25, 0],
    [{ eer: 5 }, 5 * 1.4, 0],
    [{ heatRejection: 'dry-cooler' }, 3.7 * 1.3, 0.06],
    [{ compressor: 'screw', heatRejection: 'wet-tower' }, 5.3, 0.045],
    [{ compressor: 'turbo', heatRejection: 'wet-tower', control: 'continuous' }, 5.9 * 1.4, 0.045],
  ])('of %o', (design, seer, rejection) => {
    const result = plant({}, design);
    expect(result.of.chiller).toBeCloseTo(1000 / seer, 9);
    expect(result.aux).toBeCloseTo(PUMPS + rejection * (1000 + 1000 / seer), 9);
  });

  it('stays between 40 % and 75 % of Carnot at every rating point', () => {
    const CONDENSING = { air: 45, 'dry-cooler': 48, 'wet-tower': 36 };
    const grades = Object.entries(chillerRatios.table.rows).flatMap(([key, { value }]) => {
      const condensing = CONDENSING[key.split(', ')[1]];
      return condensing ? [0, 8].map((at, level) => (value[level] * (condensing - at)) / (273.15 + at)) : [];
    });
    expect(grades).toHaveLength(18);
    expect(Math.min(...grades)).toBeGreaterThan(0.4);
    expect(Math.max(...grades)).toBeLessThan(0.75);
  });

  it("takes a vendor's table", () => {
    const tables = { chillerRatios: chillerRatios.amend({ 'piston, air': [4, 5] }).table };
    expect(plant({}, {}, { tables }).of.chiller).toBeCloseTo(1000 / 7, 9);
  });

  it('works at the temperature of its coldest circuit', () => {
    const result = supply({ cooling: [CEILINGS, COILS], chillers: [SCROLL], coil: 'coils' });
    expect(result.of).toEqual({ chiller: expect.closeTo(2260 / (2.8 * 1.4), 9) });
  });

  it('cannot be warmer than a circuit', () => {
    expect(plant({ flow: 10 }, { flow: 10 }).of.chiller).toBeGreaterThan(0);
    expect(causes(plant({ flow: 10 }, { flow: 10.5 }).drawn[0].energy)).toEqual(['systems.chillers[0].flow']);
  });

  it('draws a warning when too small, and saves nothing by it', () => {
    const [enough, small] = [plant({}, { power: 5 }), plant({}, { power: 4.9 })];
    expect([enough.notices, small.notices]).toEqual([[], ['chiller-too-small systems.chillers[0].power']]);
    expect(small.of).toEqual(enough.of);
  });

  it('of the absorption kind takes heat from its circuit, and rejects that too', () => {
    const chiller = { id: 'chiller', kind: 'absorption', heatRejection: 'wet-tower' };
    const result = supply({ cooling: [CEILINGS], chillers: [{ ...chiller, heatedBy: 'boilers' }] });
    const heat = 1000 / (0.7 * 0.95);
    expect(result.drawn).toEqual([]);
    expect(result.drivingHeat.map((each) => [each.circuit, year(each.heat)])).toEqual([
      ['boilers', expect.closeTo(heat, 9)],
    ]);
    expect(result.aux).toBeCloseTo(PUMPS + 0.045 * (1000 + heat), 9);
    const { drawn } = supply({ cooling: [CEILINGS], chillers: [chiller] });
    expect(causes(drawn[0].energy)).toEqual(['systems.chillers[0].heatedBy']);
  });

  it('on district cold has a final energy but no carrier', () => {
    const result = supply({ cooling: [CEILINGS], chillers: [{ id: 'chiller', kind: 'district-cold' }] });
    expect([result.of.chiller, causes(result.drawn[0].carrier)]).toEqual([1000, ['systems.chillers[0].kind']]);
  });
});

describe('several chillers on a circuit', () => {
  const two = (first, second) =>
    supply({
      cooling: [{ ...CEILINGS, chillers: ['one', 'two'] }],
      chillers: [first, second].map((more, index) => ({ ...SCROLL, id: ['one', 'two'][index], eer: 5, ...more })),
    });

  it.each([
    [{ share: 0.7 }, { share: 0.3 }],
    [{ share: 0.7 }, {}],
    [{ power: 7 }, { power: 3 }],
  ])('share by %o and %o', (first, second) => {
    const { of, aux } = two(first, second);
    expect([of.one, of.two, aux]).toEqual([100, 300 / 7, PUMPS].map((value) => expect.closeTo(value, 9)));
  });

  it.each([
    [{}, {}, 'systems.chillers[0].share'],
    [{ share: 0.7 }, { share: 0.2 }, 'systems.cooling[0].chillers'],
    [{ share: 1 }, {}, 'systems.cooling[0].chillers'],
    [{ share: 0.7 }, { share: 0.4 }, 'systems.cooling[0].chillers'],
  ])('stay open with %o and %o', (first, second, path) => {
    expect(causes(two(first, second).drawn[0].energy)).toEqual([path]);
  });
});

describe('zones', () => {
  const electricity = (result) => result.of.chiller + result.aux;

  it('share all the electricity by their needs, of rooms and coils', () => {
    const rooms = { a: [750, 4], b: [250, 1], c: [500, 3] };
    const cooling = [{ ...CEILINGS, zones: ['a', 'b'] }, COILS];
    const result = supply({ cooling, chillers: [SCROLL], rooms, coil: 'coils' });
    const [a, b, c] = result.byZone.map((each) => year(each.electricity));
    expect(a + b + c).toBeCloseTo(electricity(result), 9);
    expect(a - c).toBeCloseTo(3 * (b - c), 9);
    expect(year(result.demand)).toBeCloseTo(2000, 9);
  });

  it('give in two halves what one gives', () => {
    const halves = plant({}, {}, { rooms: { a: [500, 2.5], b: [500, 2.5] } });
    expect(electricity(halves)).toBeCloseTo(electricity(plant()), 9);
  });

  it('are cooled by the stated share, and never twice', () => {
    expect(electricity(plant({ share: 0.4 }))).toBeCloseTo(0.4 * electricity(plant()), 9);
    const twice = supply({ cooling: [CEILINGS, { ...CEILINGS, id: 'more' }], chillers: [SCROLL] });
    expect(electricity(twice)).toBeCloseTo(electricity(plant()), 9);
  });
});

describe('what is not used', () => {
  it('draws a warning for a chiller or circuit that cools nothing', () => {
    const result = supply({ cooling: [COILS], chillers: [SCROLL] });
    expect(result.notices).toEqual(['unused-cooling systems.cooling[0]', 'unused-cooling systems.chillers[0]']);
    expect([result.drawn, result.aux, result.byZone]).toEqual([[], 0, []]);
  });

  it('is named', () => {
    expect(plant({ return: 18, eer: 3 }, { share: 0.5, heatedBy: 'boilers' }).notices).toEqual(
      ['cooling[0].return', 'cooling[0].eer', 'chillers[0].heatedBy', 'chillers[0].share'].map(
        (path) => `set-aside systems.${path}`,
      ),
    );
  });
});
