import { constant, fixed, holds } from '@baubilanz/kernel';
import { simulatedRooms, summerRequirement } from '@baubilanz/std-din4108/internal';
import { allPlugins, createEngine } from 'baubilanz';
import { describe, expect, it } from 'vitest';
import { block, example, refusalOf } from '../../../test/buildings.js';
import { engine, summerOf, verdictsOf, withRoom } from './summer-house.js';
import { house } from './survey-house.js';

const edition = 'geg-2020';

it('is one open finding with one reason where no rooms are given', () => {
  const result = engine.check(block(), { edition });
  expect(summerOf(result)).toMatchObject([
    { verdict: 'undetermined', decisive: false, reasons: [{ severity: 'info', path: 'rooms' }] },
  ]);
  expect(result.tables.summerProtection).toBeUndefined();
});

it('fails the building with a room, and changes no figure of it or of its reference', () => {
  const [plain, fine, hot] = [withRoom(1, (document) => delete document.rooms), withRoom(2.5), withRoom(10)].map(
    (document) => engine.check(document, { edition }),
  );
  expect([plain.verdict, fine.verdict, hot.verdict]).toEqual(['pass', 'pass', 'fail']);
  expect(summerOf(hot)).toMatchObject([{ subject: 'parlour', actual: 0.25, limit: expect.closeTo(0.0325, 10) }]);
  expect([hot.values, hot.reference]).toEqual([plain.values, plain.reference]);
  expect(engine.referenceBuilding(withRoom(10), { edition }).rooms).toBeUndefined();
});

it('explains the limit down to the table', () => {
  const { steps } = engine.explain(withRoom(10), 'checks.summerProtection.parlour.limit', { edition });
  expect(steps.map(({ symbol }) => symbol)).toEqual(expect.arrayContaining(['S_zul', 'S_1', 'S_6', 'f_WG']));
});

it('only informs about an existing building', () => {
  const result = engine.check(
    withRoom(10, ({ project }) => (project.kind = 'existing')),
    { edition },
  );
  expect(summerOf(result)).toMatchObject([{ verdict: 'not-applicable' }]);
  expect(result.tables.summerProtection.rows).toHaveLength(1);
});

it('tells of the example what its comment says', () => {
  const document = example('summer-rooms');
  expect(verdictsOf(document, 'geg-2024')).toEqual(['pass', 'pass', 'fail']);
  document.surfaces[4].openings[0].blind = { position: 'outside', kind: 'screen' };
  expect(engine.check(document).verdict).toBe('pass');
});

describe('a simulation', () => {
  const simulating = (passes, document) => {
    const outcome = constant({ symbol: '', unit: '', en: '', de: '', clause: '', evidence: 'text' }, passes);
    const stub = fixed(simulatedRooms, ({ data }) => [
      holds({ ...summerRequirement(''), id: 'hours' }, outcome, data.id),
    ]);
    const plugin = { id: 'stub', version: '1.0.0', overrides: [{ provides: [stub] }] };
    return createEngine({ plugins: [...allPlugins, plugin] }).check(document, { edition });
  };
  const behindGlass = withRoom(10, ({ rooms }) => (rooms[0].doubleFacade = true));
  const twoRooms = withRoom(10, ({ rooms }) =>
    rooms.push({ ...rooms[0], id: 'den', windows: [{ opening: 'window-N' }] }),
  );

  it.each([
    ['saves a room that fails', true, withRoom(10), 'pass'],
    ['does not spoil a room that passes', false, withRoom(2.5), 'pass'],
    ['fails with the simple method', false, withRoom(10), 'fail'],
    ['decides alone where the simple method is barred', false, behindGlass, 'fail'],
    ['is weighed room by room', false, twoRooms, 'fail'],
  ])('%s', (_, passes, document, verdict) => {
    expect(simulating(passes, document).verdict).toBe(verdict);
  });

  it('leaves open, in a cooled building, whether more shading would pay', () => {
    const cooled = (glass) =>
      withRoom(glass, ({ systems }) => (systems.cooling = [{ id: 'split', kind: 'room-units' }]));
    const asks = (document) => simulating(true, document).checks.some(({ id }) => id === 'summerMeasures');
    expect([cooled(10), cooled(2.5), withRoom(10)].map(asks)).toEqual([true, false, false]);
  });
});

describe('a survey', () => {
  const surveyed = (opening) =>
    house(
      {},
      {
        project: { kind: 'extension' },
        site: { country: 'DE', summerRegion: 'B' },
        rooms: [{ id: 'parlour', floorArea: 10, height: 2.5, windows: [{ opening, area: 3 }] }],
      },
    );

  it('neither passes nor fails a room on what it assumed', () => {
    const { surfaces } = engine.check(house(), { edition: 'geg-2020' });
    const opening = Object.keys(surfaces).find((id) => id.includes('window'));
    expect(verdictsOf(surveyed(opening), 'geg-2020')).toEqual(['undetermined']);
  });

  it('refuses a window that its rules do not draw', () => {
    expect(refusalOf(() => engine.check(surveyed('bay'), { edition: 'geg-2020' }))).toMatchObject([
      { code: 'unknown-id', path: 'rooms[0].windows[0].opening' },
    ]);
  });
});
