import { ventilationService } from '@baubilanz/std-din4701/internal';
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

const UNIT = { kind: 'balanced', heatRecovery: 0.8, ducts: 'inside' };
// 0.4 air changes an hour at 80 %, of which 0.91 is of use. The block's ducts lose 0.85 · 13.2 m · 11 K · 4.44/160.
const RECOVERED = 69.6 * 0.34 * 0.8 * 0.91;
const IN_ATTIC = (0.85 * 13.2 * 11 * 4.44) / 160;

it.each([
  ['heat recovery', UNIT, true, RECOVERED, 2.1],
  ['just below 80 %, the fans take more', { ...UNIT, heatRecovery: 0.79 }, true, 69.6 * 0.34 * 0.79 * 0.912, 2.2],
  ['heat recovery needs a pressure test', UNIT, false, 0, 2.1],
  ['ducts of unknown place lie in the attic', { ...UNIT, ducts: undefined }, true, RECOVERED - IN_ATTIC, 2.1],
  ['with demand control', { ...UNIT, demandControlled: true }, true, 0.875 * RECOVERED + SAVED, 0.875 * 2.1],
  ['with the fans of a product', { ...UNIT, fanPower: 0.3 }, true, RECOVERED, 0.3 * 4.44],
  ['without an exchanger', { ...UNIT, heatRecovery: 0, motor: 'ac' }, true, 0, 2.6],
  ['for half of the house', { ...UNIT, share: 0.5 }, true, RECOVERED / 2, 1.05],
])('balanced: %s', (_, unit, tested, credit, auxiliary) => {
  const service = engine.evaluate(house(unit, tested), ventilationService);
  expect(service.credit.value).toBeCloseTo(credit, 10);
  expect(service.auxiliary.value).toBeCloseTo(auxiliary, 10);
});

it('says when it sets heat recovery aside', () => {
  expect(notices(engine.check(house(UNIT, false)))).toContain('set-aside at systems.ventilation[0].heatRecovery');
});

it('weights several plants by their shares', () => {
  const document = house({ share: 0.25 }, true);
  document.systems.ventilation.push({ id: 'unit', ...UNIT, share: 0.5 });
  const { credit, auxiliary } = engine.evaluate(document, ventilationService);
  expect(credit.value).toBeCloseTo(RECOVERED / 2, 10);
  expect(auxiliary.value).toBeCloseTo(0.275 + 1.05, 10);
});
