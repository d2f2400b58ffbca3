import { expect, it } from 'vitest';
import { surfaceHeatingOf } from '../src/internal.js';

const floorIn = (id, more = {}) => ({ data: { kind: 'floor', ...more }, zone: { data: { id } } });
const heated = (surfaces, ...circuits) =>
  surfaces.map(surfaceHeatingOf({ surfaces, heating: circuits.map((data) => ({ data })) }));

it('presumes a surface heating only in the zones that its circuit serves', () => {
  const floors = [floorIn('hall'), floorIn('wing')];
  expect(heated(floors, { emitter: 'floor' })).toEqual(['presumed', 'presumed']);
  expect(heated(floors, { emitter: 'floor', zones: ['wing'] }, { emitter: 'radiators' })).toEqual([
    undefined,
    'presumed',
  ]);
  expect(heated(floors, { emitter: 'floor' }, { emitter: 'radiators', zones: ['wing'] })).toEqual([
    'presumed',
    undefined,
  ]);
});

it('presumes none where another surface of the kind is marked', () => {
  const floors = [floorIn('hall', { surfaceHeating: true }), floorIn('hall')];
  expect(heated(floors, { emitter: 'floor' })).toEqual(['stated', undefined]);
});
