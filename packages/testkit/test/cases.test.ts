// The hut of the toy law loses 40 m² · 0.5 W/(m²·K) = 20 W/K against a limit of 30.
import { constant, figures } from '@baubilanz/kernel';
import { assertCases, runCases } from '@baubilanz/testkit';
import { describe, expect, it } from 'vitest';
import { refusalOf } from '../../../test/buildings.js';
import { definition, engineWith, hut, vendor } from '../../kernel/test/toy.js';

const months = Array.from({ length: 12 }, (_, index) => index + 1);
const demand = constant(definition('Q', { unit: 'kWh/a' }), months);
const engine = engineWith(vendor({ overrides: [{ provides: [figures('more', {}, () => ({ values: { demand } }))] }] }));
const caseOf = (expectation, more = {}) => ({
  id: 'hut',
  source: 'By hand',
  document: hut(),
  expected: [expectation],
  ...more,
});
const outcomeOf = (...parts) => runCases(engine, [caseOf(...parts)])[0].outcomes[0];
const withoutU = { document: hut(({ surfaces }) => delete surfaces[0].u) };

describe('runCases', () => {
  it('gives the deviation, the edition and the plugins', () => {
    expect(runCases(engine, [caseOf({ figure: 'loss', value: 25, tolerance: '10 %' })])).toMatchObject([
      {
        edition: 'toy-2000',
        met: false,
        outcomes: [{ expected: 25, actual: 20, deviation: -5, tolerance: 2.5, unit: 'W/K', met: false }],
        plugins: expect.arrayContaining([{ id: 'toy-2000', version: '1.0.0' }]),
      },
    ]);
  });

  it.each([
    [{ figure: 'loss', value: 20 }, true],
    [{ figure: 'loss', value: 20.000001 }, false],
    [{ figure: 'loss', value: 20.1, tolerance: 0.1 }, true],
    [{ figure: 'loss', value: 20.101, tolerance: 0.1 }, false],
    [{ figure: 'loss', value: 16, tolerance: '25 %' }, true],
    [{ figure: 'loss', value: 16, tolerance: '24.9 %' }, false],
    [{ figure: 'demand', value: 78 }, true],
    [{ figure: 'demand', month: 3, value: 3 }, true],
    [{ figure: 'checks.loss.limit', value: 30 }, true],
    [{ figure: 'checks.loss.verdict', value: 'pass' }, true],
    [{ figure: 'verdict', value: 'fail' }, false],
    [{ figure: 'verdict', value: 0, tolerance: 1 }, false],
  ])('judges %j as met: %s', (expectation, met) => {
    expect(outcomeOf(expectation)).toMatchObject({ met, asRecorded: met });
  });

  it.each([
    [25, -20, true],
    [16, 25, true],
    [16, 25.1, false],
    [20, 0, false],
  ])('holds a known miss of %d to its record', (value, knownMiss, asRecorded) => {
    expect(outcomeOf({ figure: 'loss', value, knownMiss })).toMatchObject({ met: value === 20, asRecorded });
  });

  it.each([
    ['an undetermined figure', { figure: 'loss' }, withoutU, /undetermined.*surfaces\[0\]\.u/],
    ['an undetermined check', { figure: 'checks.loss.actual' }, withoutU, /undetermined/],
    ['an unknown figure', { figure: 'los' }, {}, /Did you mean "loss"/],
    ['a month of an annual figure', { figure: 'loss', month: 1 }, {}, /no monthly values/],
    ['a refused document', { figure: 'loss' }, { document: { format: 1 } }, /refused: site/],
    ['an unknown edition', { figure: 'loss', knownMiss: 0 }, { edition: 'toy-1999' }, /not installed/],
  ])('counts %s as a miss, with its cause', (_, expectation, more, cause) => {
    const outcome = outcomeOf({ value: 20, tolerance: 1e9, ...expectation }, more);
    expect(outcome).toMatchObject({ met: false, asRecorded: false, cause: expect.stringMatching(cause) });
    expect(outcome).not.toHaveProperty('actual');
  });

  const sound = { figure: 'loss', value: 20 };
  it.each([
    [[], ''],
    [[null], '[0]'],
    [[caseOf(sound, { source: ' ' })], '[0].source'],
    [[caseOf(sound, { expected: [] })], '[0].expected'],
    [[caseOf(sound), caseOf(sound)], '[1].id'],
    [[caseOf({ ...sound, tolerence: 1 })], '[0].expected[0].tolerence'],
    [[caseOf({ ...sound, tolerance: -1 })], '[0].expected[0].tolerance'],
    [[caseOf({ ...sound, tolerance: Infinity })], '[0].expected[0].tolerance'],
    [[caseOf({ ...sound, month: 13 })], '[0].expected[0].month'],
    [[caseOf({ ...sound, value: NaN })], '[0].expected[0].value'],
    [[caseOf({ ...sound, value: '20', tolerance: 1 })], '[0].expected[0].value'],
  ])('refuses badly written cases (%#)', (cases, path) => {
    expect(refusalOf(() => runCases(engine, cases))).toMatchObject([{ code: 'invalid-case', path }]);
  });
});

it('assertCases names each miss, and nothing else', () => {
  const met = caseOf({ figure: 'loss', value: 20 }, { id: 'met' });
  const known = caseOf({ figure: 'loss', value: 25, knownMiss: -20 }, { id: 'known' });
  expect(() => assertCases(engine, [met, known])).not.toThrow();
  expect(() => assertCases(engine, [met, caseOf({ figure: 'loss', value: 21, tolerance: 0.5 })])).toThrow(
    new Error(
      'Cases missed: 1 of 2\nhut (By hand)\n  loss: expected 21 W/K, got 20, off by -1 with a tolerance of 0.5',
    ),
  );
});
