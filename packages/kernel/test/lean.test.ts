import { descriptions } from '@baubilanz/kernel/descriptions';
import { afterEach, describe, expect, it, vi } from 'vitest';
import * as z from 'zod';
import { satisfies } from '../src/plugin/version-range.js';
import { engineWith, hut, vendor } from './toy.js';

describe('a given input in an explanation', () => {
  const stepOf = (engine, key) =>
    engine
      .explain(
        hut(({ surfaces }) => (surfaces[0].temperatureFactor = 0.5)),
        'loss',
      )
      .steps.find(({ path }) => path === `surfaces[0].${key}`);

  it('is named by its path and unit, or by its description where they are loaded', () => {
    expect(stepOf(engineWith(), 'u')).toMatchObject({ label: 'surfaces[0].u', unit: 'W/(m²·K)' });
    expect(stepOf(engineWith(descriptions), 'u').label).toBe('Thermal transmittance, surface resistances included');
  });

  it('shows no unit for a pure number', () => {
    expect(stepOf(engineWith(), 'temperatureFactor').unit).toBe('');
  });
});

it('words an error in inputs whose schema contains itself', () => {
  const node = z.strictObject({
    size: z.number().min(0).max(5).default(1),
    get next() {
      return node.optional();
    },
  });
  const document = hut((edited) => (edited.standards = { local: { size: 6 } }));
  expect(() => engineWith(vendor({ inputs: { local: node } })).check(document)).toThrow(
    'a number from 0 to 5, found 6',
  );
});

describe('code generation', () => {
  afterEach(() => vi.unstubAllGlobals());

  it.each([
    [true, false],
    [false, true],
  ])('with jitless: %s is attempted: %s', async (jitless, expected) => {
    let attempted = false;
    const forbid = () => {
      attempted = true;
      throw new EvalError('forbidden');
    };
    vi.resetModules();
    vi.stubGlobal('Function', new Proxy(Function, { construct: forbid, apply: forbid }));
    const { createEngine } = await import('@baubilanz/kernel');
    const { toy2000 } = await import('./toy.js');
    expect(createEngine({ plugins: [toy2000], jitless }).check(hut()).checks).toHaveLength(1);
    expect(attempted).toBe(expected);
  });
});

// Expected values: npm's semver 7 with includePrerelease.
it.each([
  ['^0.1.0', ['0.1.0-beta.1', '0.1.0', '0.1.9', '0.1.1-beta.1'], ['0.0.9', '0.2.0', '0.2.0-beta.1', '1.1.0']],
  ['^1.2.3', ['1.2.3', '1.10.0'], ['1.2.2', '1.2.3-beta.1', '2.0.0']],
  ['^1.0.0-beta.2', ['1.0.0-beta.2', '1.0.0-beta.10', '1.0.0', '1.4.0'], ['1.0.0-beta.1', '2.0.0']],
  ['~1.2.3', ['1.2.3', '1.2.10'], ['1.2.2', '1.3.0']],
  ['>= 1.2.0 <2', ['1.2.0', '1.9.0'], ['1.1.9', '2.0.0']],
  ['^1.0.0 || ^3.0.0', ['1.1.0', '3.0.0'], ['2.0.0']],
  ['1.x', ['1.0.0', '1.9.9'], ['2.0.0']],
  ['>1.1', ['1.2.0'], ['1.1.5']],
  ['1.0.0', ['1.0.0', '1.0.0+build'], ['1.0.1', '1.0.0-rc.1']],
  ['*', ['0.0.1', '2.0.0-rc.1'], []],
  ['latest', [], ['1.0.0']],
])('reads the range %s', (range, inside, outside) => {
  expect([...inside, ...outside].filter((version) => satisfies(version, range))).toEqual(inside);
});
