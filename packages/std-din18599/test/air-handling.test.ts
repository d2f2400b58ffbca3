// Expected values are hand calculations on round figures: zones of 100 m² that need 1000 m³/h for 12 h on every day.
import { constant, items, serving } from '@baubilanz/kernel';
import { describe, expect, it } from 'vitest';
import { example, refusalOf } from '../../../test/buildings.js';
import { airOutlets } from '../src/non-residential/air-handling/flows.js';
import * as air from '../src/non-residential/air-handling/index.js';
import { supplyAir } from '../src/non-residential/air-handling/supply-air.js';
import { treatedAir } from '../src/non-residential/air-handling/treatment.js';
import { airTreatment } from '../src/non-residential/chain.js';
import { engine, year } from './setup.js';

const figure = (value) => constant({ symbol: '', unit: '', en: '', de: '', clause: '', evidence: 'text' }, value);
const months = (other, july) => figure(Array.from({ length: 12 }, (_, month) => (month === 6 ? july : other)));
const TABLES = Object.fromEntries(Object.entries(air).map(([name, { table }]) => [name, table]));
const PROFILE = {
  ...{ plantHours: 12, plantDays: 365, heating: 21, cooling: 24, humidity: 'with-tolerance' },
  ...{ outdoorAir: 10, buildingAir: 2, airAbsence: 0.5, airPartTime: 0.75 },
};
const HOURS = 4380;

// Outdoors it is 1 °C, and 19 °C in July. Only July has a cooling need: 2.04 Wh/m³ · 1000 m³/h · 372 h.
function run(units, zones = [{}]) {
  const data = [units].flat().map((unit, index) => ({ id: `u${index}`, kind: 'balanced', ...unit }));
  const building = { ventilation: items({ data, path: 'v', prescribedBy: undefined }) };
  const usedZones = zones.map(({ area = 100, heated = 'normal', circuits = ['supply-air'], ...profile }, index) => ({
    ...{ id: `z${index}`, area: figure(area), profile: figure({ ...PROFILE, ...profile }), heated },
    cooling: circuits.map((kind) => ({ data: { kind } })),
    ventilation: serving(building.ventilation)({ data: { id: `z${index}` } }),
  }));
  const notices = [];
  const scope = { building, report: ({ code, path }) => notices.push(`${code} ${path}`) };
  const balance = { coolingLoad: () => figure(8.16), withoutPlant: { cooling: () => months(0, 2.04 * 372) } };
  const needs = {
    ...TABLES,
    usedZones,
    climate: { temperature: months(1, 19) },
    zoneBalances: usedZones.map(({ heated }) => (heated === 'no' ? null : balance)),
    airOutlets: airOutlets.run({ usedZones }, scope),
    airCharacteristic: air.airCharacteristic.run(TABLES),
  };
  const [zoneAir, treated] = [supplyAir.run(needs, scope), treatedAir.run(needs, scope)];
  return { ...zoneAir[0], ...treated[0], zoneAir, notices };
}

const COILS = { heatRecovery: 0.6, heatedBy: 'h', cooledBy: 'c' };
const ends = ({ value }) => [value[0], value[6]].map((one) => Number(one.toFixed(9)));

describe('flows', () => {
  it('are those of the use, or the stated flow in their proportion', () => {
    const flows = (unit, zones) => run(unit, zones).zoneAir.map((zone) => zone?.supply.value);
    expect(flows({}, [{}, { area: 300 }])).toEqual([1000, 3000]);
    expect(flows({ flow: 600 }, [{}, { outdoorAir: 20 }])).toEqual([200, 400]);
    expect(flows({ flow: 600 }, [{ outdoorAir: 0 }, { outdoorAir: 0, area: 200 }])).toEqual([200, 400]);
    expect(flows({ zones: ['z1'] }, [{}, {}])).toEqual([undefined, 1000]);
  });
  it("fall under demand control to the building's part and some of the people's", () => {
    expect(run({ demandControlled: true }).supply.value).toBe(200 + 800 * 0.75);
    expect(run({ demandControlled: true, sensor: 'air-quality' }).supply.value).toBe(200 + 800 * 0.375);
    expect(run({ demandControlled: true }, [{ buildingAir: 12 }]).supply.value).toBe(1000);
  });
  it('are shared between the units of a zone, whose air mixes', () => {
    const { supply, exhaust, forHeating } = run([{ share: 0.5, heatRecovery: 0.6 }, {}, { kind: 'exhaust' }]);
    expect([supply.value, exhaust.value]).toEqual([750, 1000]);
    expect(forHeating.value[0]).toBeCloseTo((500 * 13 + 250 * 1) / 750, 9);
  });
});

describe('the supply temperature in January and July', () => {
  it.each([
    ['outdoor air', {}, [1, 19], [1, 19]],
    ['recovery with a bypass', { heatRecovery: 0.8 }, [17, 20.6], [18, 19]],
    ['a heater', { heatedBy: 'h' }, [18, 19], [18, 19]],
    ['a cooler', { heatRecovery: 0.5, cooledBy: 'c' }, [11, 18], [12.5, 18]],
    ['both coils', { ...COILS, supplyTemperature: 16 }, [16, 16], [16, 16]],
  ])('with %s', (_, unit, heating, cooling) => {
    const { forHeating, forCooling } = run(unit);
    expect([ends(forHeating), ends(forCooling)]).toEqual([heating, cooling]);
  });
});

describe('electricity', () => {
  const ONE = { fanPower: 1 };
  it.each([
    ['the standard pressures', {}, (960 + 750) / 0.6 / 3600],
    ['an exhaust fan', { kind: 'exhaust', exhaustFan: { specificPower: 0.9 } }, 0.25],
    ['own figures', { supplyFan: { pressure: 540, efficiency: 0.5 }, exhaustFan: { specificPower: 0.72 } }, 0.5],
    ['part load', { ...ONE, demandControlled: true }, 0.8 * (0.4 + 0.6 * 0.84 ** 2)],
    ['leaking ducts', { ...ONE, outsideDuctArea: 50 }, 1.08],
    ['plates', { ...ONE, heatRecovery: 0.6 }, 1],
  ])('with %s', (_, unit, perVolume) => {
    expect(year(run(unit).electricity)).toBeCloseTo(perVolume * HOURS, 6);
  });
  it('has drives only in the hours in which they work', () => {
    const pump = run({ fanPower: 0, heatRecovery: 0.45, recoveryKind: 'run-around' }).electricity.value;
    expect(pump[0]).toBeCloseTo(0.03 * 372, 9);
    expect(pump[6]).toBeLessThan(0.5 * pump[0]);
    const spray = run({ fanPower: 0, heatedBy: 'h', humidifier: 'evaporative' }).electricity.value;
    expect(spray[1]).toBeGreaterThan(0.9 * 0.04 * 336);
    expect(spray[6]).toBeLessThan(0.1 * spray[1]);
  });
  it('is all that a car park needs', () => {
    const { electricity, recovered, heat } = run({ ...ONE, heatRecovery: 0.6 }, [{ heated: 'no' }]);
    expect([year(recovered), year(heat)]).toEqual([0, 0]);
    expect(year(electricity)).toBeCloseTo(HOURS, 9);
  });
});

describe('coils', () => {
  it('give the published year, with a tenth more heat for delivery', () => {
    const { heat, cold, recovered } = run(COILS);
    expect(year(heat)).toBeCloseTo(1148 * 1.1, 6);
    expect(year(cold)).toBeCloseTo(2309, 6);
    expect(year(recovered) / (10291 - 1148)).toBeCloseTo(1, 1);
  });
  it('give the published open-plan office', () => {
    const unit = { ...COILS, flow: 1200, supplyTemperature: 21, humidifier: 'electric-steam' };
    const { heat, humidifier } = run(unit, [{ plantHours: 13, plantDays: 250 }]);
    expect(year(heat) / 1.1).toBeCloseTo(3290.5, 1);
    expect(year(humidifier.energy) / 1.16).toBeCloseTo(3554.5, 1);
    expect(humidifier.carrier.value).toBe('electricity');
  });
  it('are designed for −12 °C and 32 °C', () => {
    const { heatLoad, coolingLoad } = run(COILS);
    expect(heatLoad.value).toBeCloseTo(0.33 * 1.008 * (16.6 - 9), 2);
    // From 29 °C at 12 g/kg (59.8 kJ/kg) to 16.6 °C at 11.4 g/kg (45.5 kJ/kg).
    expect(coolingLoad.value).toBeCloseTo(0.33 * 14.3, 1);
  });
  it('make up for ducts outside, whose area must be known', () => {
    const january = (more) => run({ heatedBy: 'h', ...more }).heat.value?.[0];
    expect(january({ outsideDuctArea: 50 })).toBeCloseTo(1.08 * january({}) + 0.016 * 50 * 372, 6);
    expect(january({ ducts: 'attic' })).toBeUndefined();
  });
  it('get less from the extract air of a low-heated zone', () => {
    expect(year(run(COILS, [{ heated: 'low', heating: 15 }]).heat)).toBeGreaterThan(3 * 1148);
  });
  it('give for two equal zones what they give for one of twice the size', () => {
    const unit = {
      ...COILS,
      demandControlled: true,
      humidifier: 'gas-steam',
      moistureRecovery: 0.5,
      outsideDuctArea: 9,
    };
    const [two, one] = [run(unit, [{}, {}]), run(unit, [{ area: 200 }])];
    for (const key of ['heat', 'cold', 'recovered', 'electricity'])
      expect(year(two[key])).toBeCloseTo(year(one[key]), 8);
    expect(two.zones.map(({ share }) => share.value)).toEqual([0.5, 0.5]);
  });
});

describe('variable flow', () => {
  const VARIABLE = { ...COILS, variableFlow: true, fanPower: 1 };
  const july = ({ cold }) => cold.value[6] / run(COILS).cold.value[6];
  it('rises to carry the cooling need, in a plant sized for the load', () => {
    const result = run(VARIABLE);
    expect(july(result)).toBeCloseTo(2, 9);
    expect(result.electricity.value[6]).toBeCloseTo(2 * 372 * (0.4 + 0.6 * 0.6 ** 2), 6);
    expect(result.supply.value).toBe(1000);
  });
  it('stops at the stated flow', () => {
    expect(july(run({ ...VARIABLE, flow: 1500 }))).toBeCloseTo(1.5, 9);
  });
  it.each([[['supply-air', 'fan-coils']], [[]]])('stays as it is in a zone cooled by %j', (circuits) => {
    const result = run(VARIABLE, [{ circuits }]);
    expect([july(result), result.notices]).toEqual([1, ['set-aside v[0].variableFlow']]);
  });
  it('needs air that is colder than the room', () => {
    expect(run({ ...VARIABLE, supplyTemperature: 23 }).cold.value).toBeDefined();
    expect(run({ ...VARIABLE, supplyTemperature: 23.1 }).cold.value).toBeUndefined();
  });
});

describe('inputs', () => {
  it('that the method does without are named', () => {
    expect(run({ motor: 'dc', humidifier: 'gas-steam' }, [{ humidity: 'none' }]).notices).toEqual([
      'set-aside v[0].motor',
      'set-aside v[0].humidifier',
    ]);
    expect(run({}, [{ outdoorAir: 0 }]).notices).toEqual(['set-aside v[0]']);
    expect(run({}, []).notices).toEqual(['set-aside v[0]']);
  });

  it.each([
    [{ kind: 'exhaust', supplyFan: {} }, '.supplyFan'],
    [{ sensor: 'presence' }, '.sensor'],
    [{ variableFlow: true }, '.variableFlow'],
    [{ moistureRecovery: 0.5 }, '.moistureRecovery'],
    [{ humidifier: 'evaporative' }, '.humidifier'],
    [{ humidityControl: 'exact', cooledBy: 'ceilings' }, '.humidityControl'],
    [{ ducts: 'inside', outsideDuctArea: 5 }, '.outsideDuctArea'],
    [{ exhaustFan: { specificPower: 1, pressure: 500 } }, '.exhaustFan'],
    [{ exhaustFan: { specificPower: 1 }, fanPower: 0.5 }, ''],
    [{ zones: ['cars'], heatedBy: 'radiators' }, '.heatedBy'],
  ])('are refused where they contradict each other: %j', (unit, path) => {
    const office = example('office');
    office.zones.push({ id: 'cars', use: 'office', heated: false, grossVolume: 300, netFloorArea: 100 });
    office.systems.ventilation = [{ id: 'unit', kind: 'balanced', ...unit }];
    const faults = refusalOf(() => engine.check(office)).filter(({ severity }) => severity === 'error');
    expect(faults.map((fault) => fault.path)).toEqual([`systems.ventilation[0]${path}`]);
  });
});

describe('through the engine', () => {
  it("gives the office's unit its three zones, and needs heat in winter and cold in summer", () => {
    const [unit] = engine.evaluate(example('office'), airTreatment, { edition: 'geg-2024' });
    expect(unit.zones.map(({ zone }) => zone.id)).toEqual(['offices', 'meeting', 'toilets']);
    expect(unit.heat.value[0]).toBeGreaterThan(unit.heat.value[6]);
    expect([unit.cold.value[0], unit.cold.value[6] > 0]).toEqual([0, true]);
  });
});
