import { describe, expect, it } from 'vitest';
import { block, checkOf } from '../../../test/buildings.js';
import { engine, notices } from '../../std-iso/test/setup.js';

const COLLECTORS = { id: 'collectors', kind: 'solar-thermal' };
const FAN = { id: 'fan', kind: 'exhaust', motor: 'dc' };

const checked = (edit) => engine.check(block(({ systems }) => edit(systems)));

function expectUndetermined(result, notice) {
  for (const name of ['finalEnergy', 'primaryEnergy', 'plantExpenditureFactor'])
    expect(result.values[name]?.value, name).toBeUndefined();
  expect(checkOf(result, 'primaryEnergy').verdict).toBe('undetermined');
  expect(result.verdict).toBe('undetermined');
  expect(result.values.heatingDemand.value).toBeGreaterThan(0);
  expect(notices(result)).toContain(notice);
}

const generator = (data) => (systems) => (systems.generators[0] = { id: 'boiler', ...data });
const boiler = (data) => (systems) => Object.assign(systems.generators[0], data);
const control = (kind) => (systems) => (systems.heating[0].control = kind);
const fans = (list) => (systems) => (systems.ventilation = list);
const twice = (service) => (systems) => systems[service].push({ ...systems[service][0], id: 'second' });
const joined =
  (service, ...generators) =>
  (systems) => {
    systems.generators.push(...generators);
    systems[service][0].generators.push(...generators.map(({ id }) => id));
  };

it('the plant that these tests start from is rated', () => {
  const result = checked(boiler({ year: 1995 }));
  for (const name of ['finalEnergy', 'primaryEnergy', 'plantExpenditureFactor'])
    expect(result.values[name].value, name).toBeGreaterThan(0);
  expect(checkOf(result, 'primaryEnergy').verdict).not.toBe('undetermined');
});

describe('plant that the pack does not cover ends undetermined', () => {
  it.each([
    ['a heat pump', generator({ kind: 'heat-pump', source: 'air' }), 'generators[0].kind'],
    ['district heat', generator({ kind: 'district-heat' }), 'generators[0].kind'],
    ['electric heat', generator({ kind: 'electric' }), 'generators[0].kind'],
    ['heating by a gas water heater', generator({ kind: 'gas-water-heater', carrier: 'gas' }), 'generators[0].kind'],
    ['a log boiler', boiler({ carrier: 'logs' }), 'generators[0].carrier'],
    ['a pellet boiler', boiler({ carrier: 'pellets' }), 'generators[0].carrier'],
    ['a boiler of 1994', boiler({ year: 1994 }), 'generators[0].year'],
    ['solar heating', joined('heating', COLLECTORS), 'heating[0].generators'],
    ['two heaters for hot water', joined('hotWater', { id: 'rod', kind: 'electric' }), 'hotWater[0].generators'],
    ['two solar plants', joined('hotWater', COLLECTORS, { ...COLLECTORS, id: 'more' }), 'generators[2]'],
    ['manual valves', control('manual'), 'heating[0].control'],
    ['one thermostat for the zone', control('zone-thermostat'), 'heating[0].control'],
    ['two heating networks', twice('heating'), 'heating'],
    ['two hot-water networks', twice('hotWater'), 'hotWater'],
    ['heat recovery', fans([{ id: 'unit', kind: 'balanced', heatRecovery: 0.8 }]), 'ventilation[0].kind'],
    ['two fans', fans([FAN, { ...FAN, id: 'second' }]), 'ventilation[1]'],
  ])('%s', (_, edit, path) => {
    expectUndetermined(checked(edit), `not-covered at systems.${path}`);
  });
});

describe('plant that is not fully given ends undetermined', () => {
  it.each([
    'heating',
    'hotWater',
    'generators[0].technology',
    'generators[0].location',
    'heating[0].emitter',
    'heating[0].control',
    'heating[0].flow',
    'heating[0].return',
    'heating[0].distribution',
    'heating[0].risers',
    'heating[0].pump',
    'hotWater[0].circulation',
    'hotWater[0].distribution',
    'hotWater[0].store.location',
    'ventilation[0].motor',
  ])('without %s', (path) => {
    const keys = path.match(/\w+/g);
    const result = checked((systems) => {
      systems.ventilation = [{ ...FAN }];
      const owner = keys.slice(0, -1).reduce((part, key) => part[key], systems);
      Reflect.deleteProperty(owner, keys.at(-1));
    });
    expectUndetermined(result, `missing-input at systems.${path}`);
  });

  it('without a carrier, though the final energy does not need one', () => {
    const result = checked(({ generators }) => delete generators[0].carrier);
    expect(result.values.finalEnergy.value).toBeGreaterThan(0);
    expect(result.values.primaryEnergy?.value).toBeUndefined();
    expect(result.verdict).toBe('undetermined');
    expect(notices(result)).toContain('missing-input at systems.generators[0].carrier');
  });

  it('without any systems', () => {
    expectUndetermined(engine.check(block((document) => delete document.systems)), 'missing-input at systems.heating');
  });

  it('with collectors but no store', () => {
    const result = checked((systems) => {
      joined('hotWater', COLLECTORS)(systems);
      delete systems.hotWater[0].store;
    });
    expectUndetermined(result, 'missing-input at systems.hotWater[0].store');
  });
});
