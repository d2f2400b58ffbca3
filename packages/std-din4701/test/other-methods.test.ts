// What was added to the document for this method must not be mistaken for something else by the others.
import { samplePlants } from '@baubilanz/std-din4701/internal';
import { allPlugins, createEngine } from 'baubilanz';
import { describe, expect, it } from 'vitest';
import { block } from '../../../test/buildings.js';
import { notices } from '../../std-iso/test/setup.js';

const engine = createEngine({ plugins: allPlugins });
const generator = (data) => (systems) => (systems.generators[0] = { id: 'boiler', ...data });
const boiler = (data) => (systems) => Object.assign(systems.generators[0], data);
const heating = (data) => (systems) => Object.assign(systems.heating[0], data);
const noticesOf = (edition, edit) =>
  notices(
    engine.check(
      block(({ systems }) => edit(systems)),
      { edition },
    ),
  );

describe.each(['geg-2024', 'oib-2023'])('%s', (edition) => {
  it.each([
    ['not-covered at systems.generators[0].kind', generator({ kind: 'stove', carrier: 'logs' })],
    ['not-covered at systems.generators[0].source', generator({ kind: 'heat-pump', source: 'exhaust-air' })],
    ['not-covered at systems.generators[0].source', generator({ kind: 'heat-pump', source: 'cellar-air' })],
    ['set-aside at systems.generators[0].backUp', generator({ kind: 'heat-pump', source: 'air', backUp: false })],
    ['set-aside at systems.generators[0].testReturn', boiler({ testReturn: 32 })],
    ['set-aside at systems.generators[0].collector', boiler({ collector: 'evacuated-tube' })],
    ['set-aside at systems.generators[0].cop', boiler({ cop: 4 })],
    ['set-aside at systems.generators[0].powerToHeat', boiler({ powerToHeat: 0.5 })],
    ['set-aside at systems.generators[0].efficiency', generator({ kind: 'heat-pump', source: 'air', efficiency: 1 })],
    ['set-aside at systems.generators[0].carrier', generator({ kind: 'electric', carrier: 'gas' })],
    ['set-aside at systems.hotWater[0].store.kind', ({ hotWater }) => (hotWater[0].store.kind = 'solar')],
    ['set-aside at systems.heating[0].perFlat', heating({ perFlat: true })],
    ['set-aside at systems.heating[0].emittersAtInnerWalls', heating({ emittersAtInnerWalls: true })],
  ])('says %s', (notice, edit) => {
    expect(noticesOf(edition, edit)).toContain(notice);
  });
});

it.each([
  ['geg-2024', 'not-covered'],
  ['oib-2023', 'set-aside'],
])('%s says of storage heaters: %s', (edition, code) => {
  expect(noticesOf(edition, generator({ kind: 'electric', storageHeater: true }))).toContain(
    `${code} at systems.generators[0].storageHeater`,
  );
});

const beside = (other, own) => (systems) => {
  Object.assign(systems.generators[0], own);
  systems.generators.push({ id: 'other', ...other });
  systems.heating[0].generators.push('other');
};

it.each([
  ['geg-2024', 'generators[0].share', beside({ kind: 'solar-thermal', area: 10 }, { share: 0.8 })],
  ['enev-2009', 'generators[0].share', beside({ kind: 'stove', carrier: 'logs' }, { share: 0.8 })],
  ['enev-2009', 'generators[1].backUp', beside({ kind: 'heat-pump', source: 'air', backUp: true })],
  ['enev-2009', 'generators[0].supplier', boiler({ supplier: 'cogeneration' })],
  ['enev-2009', 'heating[0].insulation', heating({ insulation: { mains: '3/3', risers: '2/3' } })],
  ['enev-2009', 'hotWater[0].stubs', ({ hotWater }) => (hotWater[0].stubs = 'steel')],
])('%s sets systems.%s aside', (edition, path, edit) => {
  expect(noticesOf(edition, edit)).toContain(`set-aside at systems.${path}`);
});

it.each([
  [0.333, false],
  [0.33, true],
])('DIN V 18599 refuses three shares of %s: %s', (share, refused) => {
  const three = ({ generators, heating: [network] }) => {
    generators[0].share = share;
    generators.push({ ...generators[0], id: 'second' }, { ...generators[0], id: 'third' });
    network.generators.push('second', 'third');
  };
  expect(noticesOf('geg-2024', three).some((notice) => notice.startsWith('shares-do-not'))).toBe(refused);
});

it.each(Object.entries(samplePlants))('the sample %s is rated by today’s law, or names what rates it', (_, sample) => {
  const document = block((whole) => (whole.systems = sample.systems));
  const isRated = (options) => engine.check(document, options).values.primaryEnergy?.value > 0;
  expect(isRated({ edition: 'gmodg-2026' })).toBe(!sample.ratedBy);
  expect(isRated(sample.ratedBy ?? { edition: 'enev-2009' })).toBe(true);
});

it('the Austrian pack sets cooling aside', () => {
  const cooled = (systems) => (systems.cooling = [{ id: 'units', kind: 'room-units' }]);
  expect(noticesOf('oib-2023', cooled)).toContain('set-aside at systems.cooling[0]');
});

it('geg-2024 does not rate a second circuit of a dwelling', () => {
  const second = ({ heating: all }) => all.push({ ...all[0], id: 'second', share: 0.5 });
  expect(noticesOf('geg-2024', second)).toContain('not-covered at systems.heating[1]');
});
