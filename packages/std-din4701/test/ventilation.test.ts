import { ventilationService } from '@baubilanz/std-din4701';
import { expect, it } from 'vitest';
import { block } from '../../../test/buildings.js';
import { engine, notices } from '../../std-iso/test/setup.js';

const house = (fan, tested) =>
  block(({ building, systems }) => {
    building.airtightness.tested = tested;
    systems.ventilation = fan && [{ id: 'fan', kind: 'exhaust', motor: 'dc', ...fan }];
  });

// 0.05 air changes an hour less, in rooms 2.5 m high, over 69.6 kKh.
const SAVED = 0.05 * 2.5 * 0.34 * 69.6;

it.each([
  ['windows cost and save nothing', undefined, true, 0, 0],
  ['a steady fan saves nothing', {}, true, 0, 1.1],
  ['demand control saves heat and electricity', { demandControlled: true }, true, SAVED, (1.1 * 0.35) / 0.4],
  ['demand control needs a pressure test', { demandControlled: true }, false, 0, 1.1],
])('%s', (_, fan, tested, credit, auxiliary) => {
  const service = engine.evaluate(house(fan, tested), ventilationService);
  expect(service.credit.value).toBeCloseTo(credit, 10);
  expect(service.auxiliary.value).toBeCloseTo(auxiliary, 10);
});

it('says when it sets demand control aside', () => {
  const result = engine.check(house({ demandControlled: true }, false));
  expect(notices(result)).toContain('set-aside at systems.ventilation[0].demandControlled');
});
