import { airChange, ventilationCoefficient } from '@baubilanz/std-din4108/internal';
import { expect, it } from 'vitest';
import { block } from '../../../test/buildings.js';
import { engine } from '../../std-iso/test/setup.js';

const PASSED = { tested: true, n50: 1 };
const exhaust = { id: 'fan', kind: 'exhaust' };
const balanced = { id: 'unit', kind: 'balanced', heatRecovery: 0.8 };

// The four rates are those of Maas and others, Fraunhofer IRB report F 2817.
it.each([
  ['windows, untested', undefined, [], 0.7],
  ['windows, with a design value only', { tested: false, n50: 1 }, [], 0.7],
  ['windows, tested', PASSED, [], 0.6],
  ['windows, after a failed test', { tested: true, n50: 3.1 }, [], 0.7],
  ['an exhaust fan, tested', PASSED, [exhaust], 0.55],
  ['an exhaust fan, untested', undefined, [exhaust], 0.7],
  ['demand control, which the plant is credited with', PASSED, [{ ...exhaust, demandControlled: true }], 0.55],
  ['heat recovery, which the plant is credited with', PASSED, [balanced], 0.6],
  ['both kinds of plant', PASSED, [exhaust, balanced], 0.6],
  ['an exhaust fan for 40 % of the air', PASSED, [{ ...exhaust, share: 0.4 }], 0.58],
])('%s', (_, airtightness, ventilation, rate) => {
  const document = block(({ building, systems }) => {
    building.airtightness = airtightness;
    systems.ventilation = ventilation;
  });
  expect(engine.evaluate(document, airChange).value).toBeCloseTo(rate, 12);
  expect(engine.evaluate(document, ventilationCoefficient).value).toBeCloseTo(0.34 * rate * 380, 10);
});
