import { atLeast, atMost, check, constant, gap, message, notApplicable } from '@baubilanz/kernel';
import { expect, it } from 'vitest';
import { amended, definition, engineWith, hut, requirement } from './toy.js';

const number = (value) => constant(definition('x'), value);
const why = message('warning', 'why', () => ({ en: 'Why.', de: 'Darum.' }))('zones');
const finding = (verdict, more?) => {
  const demanded = requirement(verdict, more);
  if (verdict === 'n/a') return notApplicable(demanded, why);
  return atMost(demanded, { pass: number(1), fail: number(3), open: gap(why) }[verdict], number(2));
};
const minor = (verdict) => finding(verdict, { decisive: false });
const route = (name, ...verdicts) => verdicts.map((verdict) => finding(verdict, { group: 'proof', route: name }));
const resultOf = (findings) =>
  engineWith(amended('test', { provides: [check('toy.check', {}, () => findings)] })).check(hut(), { edition: 'test' });

it.each([
  ['pass', 'all pass', [finding('pass'), finding('n/a')]],
  ['fail', 'a minor check fails', [finding('pass'), minor('fail')]],
  ['fail', 'one fails while another is open', [finding('open'), finding('fail')]],
  ['undetermined', 'a decisive check is open', [finding('pass'), finding('open')]],
  ['pass', 'only a minor check is open', [finding('pass'), minor('open')]],
  ['not-applicable', 'nothing applies', [finding('n/a')]],
  ['pass', 'one route passes', [...route('a', 'pass', 'fail'), ...route('b', 'pass', 'pass')]],
  ['fail', 'every route has a failure', [...route('a', 'open', 'fail'), ...route('b', 'fail', 'pass')]],
  ['undetermined', 'one route fails and the other is open', [...route('a', 'fail'), ...route('b', 'pass', 'open')]],
  ['fail', 'the only route that applies fails', [...route('a', 'n/a'), ...route('b', 'fail')]],
  ['fail', 'a route passes but another check fails', [...route('a', 'pass'), finding('fail')]],
])('the verdict is %s when %s', (verdict, _, findings) => {
  expect(resultOf(findings).verdict).toBe(verdict);
});

it('equality passes, in spite of rounding errors, and the least real excess fails', () => {
  const demanded = requirement('x');
  const findings = [
    atMost(demanded, number(0.1 + 0.2), number(0.3)),
    atLeast(demanded, number(0.3), number(0.1 + 0.2)),
    atMost(demanded, number(0.300000001), number(0.3)),
    atLeast(demanded, number(0.299999999), number(0.3)),
  ];
  expect(resultOf(findings).checks.map(({ verdict }) => verdict)).toEqual(['pass', 'pass', 'fail', 'fail']);
});
