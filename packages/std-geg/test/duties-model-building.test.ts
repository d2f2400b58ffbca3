import { describe, expect, it } from 'vitest';
import { checkOf } from '../../../test/buildings.js';
import { collectors, fedBy, GAS, HEAT_PUMP, inputs, NETWORK, PELLETS, prove, ventilation } from './duties-house.js';

const storey = { area: 80, perimeter: 36 };

/** A_BGF = 80 + 0.8·80 = 144 m² */
function model(house) {
  inputs({
    modelBuilding: {
      storeys: [{ ...storey }, { ...storey }],
      congruent: true,
      airConditioning: false,
      criticalRoomWindowShare: 0.35,
      outerBlinds: true,
      centralVentilation: true,
      standardDetails: true,
      standardProducts: true,
    },
  })(house);
  house.building.thermalBridges.surcharge = 0.035;
  for (const surface of house.surfaces) {
    surface.u = surface.kind === 'roof' ? 0.14 : 0.2;
    for (const opening of surface.openings ?? []) opening.u = 0.9;
  }
  Object.assign(house.systems.heating[0], { emitter: 'floor', flow: 35, return: 28 });
  fedBy(HEAT_PUMP)(house);
  ventilation({ kind: 'exhaust' })(house);
}

const stated = (values) => (house) => Object.assign(house.standards.geg.modelBuilding, values);
const route = (result) => result.checks.filter((check) => check.route === 'model building');
const misses = (edition, ...edits) =>
  route(prove(edition, model, ...edits))
    .filter(({ verdict }) => verdict !== 'pass')
    .map(({ id, subject, verdict }) => `${subject ?? id}: ${verdict}`);
const recovery = (heatRecovery) => ventilation({ kind: 'balanced', heatRecovery });
const air = fedBy({ ...HEAT_PUMP, source: 'air' });
const PLANT = ['modelBuildingPlant: fail'];

it('runs only where it is asked for', () => expect(route(prove('geg-2024'))).toEqual([]));

it('ends in 2027', () => {
  const result = prove('gmodg-2027', model);
  expect(route(result)).toEqual([]);
  expect(result.diagnostics).toContainEqual(
    expect.objectContaining({ code: 'set-aside', path: 'standards.geg.modelBuilding' }),
  );
});

describe.each(['geg-2023', 'geg-2024', 'gmodg-2026'])('the list of %s', (edition) => {
  it('carries the proof', () => {
    const result = prove(edition, model);
    expect(result.verdict).toBe('pass');
    for (const check of route(result))
      expect(check).toMatchObject({ group: 'newBuilding', decisive: true, verdict: 'pass' });
    const figures = (subject) => checkOf(result, 'modelBuildingCondition', subject);
    expect(figures('compactness').actual).toBeCloseTo(36 ** 2 / 80);
    expect(figures('windows')).toMatchObject({ actual: expect.closeTo(3000 / 225), limit: 30 });
    expect(figures('northWindows')).toMatchObject({ actual: 5, limit: expect.closeTo(25 / 3) });
  });

  it.each([
    ['a wall of 0.21', [(house) => (house.surfaces[0].u = 0.21)], ['wall-N: fail']],
    [
      'a surcharge of 0.05',
      [(house) => (house.building.thermalBridges.surcharge = 0.05)],
      ['modelBuildingBridges: fail'],
    ],
    ['no pressure test', [(house) => (house.building.airtightness.tested = false)], ['airtightness: fail']],
    ['large north windows', [(house) => (house.surfaces[0].openings[0].area = 9)], ['northWindows: fail']],
    ['113.4 m²', [stated({ storeys: [63, 63].map((area) => ({ area, perimeter: 32 })) })], ['floorArea: fail']],
    ['no word on blinds', [stated({ outerBlinds: undefined })], ['summer: undetermined']],
    ['15 m² of sliding doors', [stated({ specialDoors: ['window-S'] })], ['specialDoors: fail']],
    ['radiators', [(house) => (house.systems.heating[0].emitter = 'radiators')], PLANT],
    ['an air-source heat pump with exhaust air', [air], PLANT],
    ['the same with 80 % recovery', [air, recovery(0.8)], []],
    ['the same with an unknown recovery', [air, recovery(undefined)], ['modelBuildingPlant: undetermined']],
    ['the same with 79 %', [air, recovery(0.79)], PLANT],
    ['district heat of 0.7', [fedBy({ ...NETWORK, primaryEnergyFactor: 0.7 }), recovery(0.8)], []],
    ['pellets without collectors', [fedBy(PELLETS)], PLANT],
    ['pellets with collectors', [fedBy(PELLETS), collectors(5)], []],
    ['a second generator', [fedBy(HEAT_PUMP, GAS)], PLANT],
  ])('judges %s', (_, edits, expected) => expect(misses(edition, ...edits)).toEqual(expected));
});

describe('the tables of 2020', () => {
  const wallLimit = (...edits) => checkOf(prove('geg-2020', model, ...edits), 'modelBuildingU', 'wall-N')?.limit;
  const size = (area) => stated({ storeys: [{ area, perimeter: 4 * Math.sqrt(area) }] });
  const network = fedBy({ ...NETWORK, primaryEnergyFactor: 0.6 });
  const attached = (attachment) => (house) => (house.building.attachment = attachment);

  it('carry the proof, and the renewable heat with it', () => {
    expect(misses('geg-2020')).toEqual([]);
    expect(checkOf(prove('geg-2020', model), 'renewableHeat').verdict).toBe('not-applicable');
  });

  it('pick the level by plant, size and attachment', () => {
    expect(wallLimit()).toBe(0.28);
    expect(wallLimit(network, size(235))).toBe(0.28);
    expect(wallLimit(network, size(236))).toBe(0.23);
    expect(wallLimit(network, size(881))).toBe(0.19);
    expect(wallLimit(network, size(1801), attached('one-side'))).toBe(0.15);
    expect(wallLimit(network, size(236), attached('other'), stated({ attachedOnTwoSides: true }))).toBe(0.19);
    expect(wallLimit(network, size(881), recovery(0.8))).toBe(0.28);
  });

  it('ask a gas boiler for 0.09·144^0.8 = 4.80 m² of collectors and 77 litres for each', () => {
    const plant = (area, volume) => [
      fedBy(GAS),
      recovery(0.8),
      collectors(area),
      (house) => (house.systems.hotWater[0].store.volume = volume),
    ];
    expect(wallLimit(...plant(5, 385))).toBe(0.19);
    expect(misses('geg-2020', ...plant(4.7, 385))).toEqual(PLANT);
    expect(misses('geg-2020', ...plant(5, 380))).toEqual(PLANT);
  });

  it('leave the row open without the fuel or the heat recovery', () => {
    for (const edits of [[fedBy({ ...GAS, carrier: undefined })], [network, size(881), recovery(undefined)]]) {
      const found = misses('geg-2020', ...edits);
      expect(found).toContain('modelBuildingPlant: undetermined');
      expect(found.filter((miss) => miss.endsWith('fail'))).toEqual([]);
    }
  });

  it('bar the crossed-out cells', () => {
    const heaters = ({ systems }) => {
      systems.generators.push({ id: 'heaters', kind: 'electric' });
      systems.hotWater = [{ id: 'taps', generators: ['heaters'], supply: 'single-tap' }];
    };
    expect(wallLimit(air, heaters, size(1800))).toBe(0.15);
    expect(misses('geg-2020', air, heaters, size(1801))).toEqual(PLANT);
  });
});
