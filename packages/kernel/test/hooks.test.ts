import { atMost, check, constant, fixed, message, ofReference, referenceBuilding } from '@baubilanz/kernel';
import { describe, expect, it } from 'vitest';
import { refusalOf } from '../../../test/buildings.js';
import { amended, definition, engineWith, hut, loss, requirement, vendor } from './toy.js';

const withU = (document, u) => ({ ...document, surfaces: document.surfaces.map((surface) => ({ ...surface, u })) });
const same = (value) => value;
const hooked = (hooks) => engineWith(vendor({ hooks }));

const withReference = amended('compared', {
  provides: [
    fixed(referenceBuilding, { clause: 'Toy Act annex', document: withU(hut(), 0.25) }),
    check('toy.check', { loss, limit: ofReference(loss) }, (needs) => [
      atMost(requirement('loss'), needs.loss, needs.limit),
    ]),
  ],
});

describe('the pipeline', () => {
  it('runs its hooks in order, calculating both buildings', () => {
    const seen = [];
    const stages = ['finish', 'check', 'calculate', 'reference', 'prepare', 'validate'];
    const hooks = Object.fromEntries(stages.map((stage) => [stage, [{ run: (value) => (seen.push(stage), value) }]]));
    engineWith(withReference, vendor({ hooks })).check(hut(), { edition: 'compared' });
    expect(seen).toEqual(['validate', 'prepare', 'reference', 'calculate', 'calculate', 'check', 'finish']);
  });

  it('orders taps by stage and by before, even before a plugin that loads later', () => {
    const tap = (name, more) => ({
      name,
      run: (result) => ({ ...result, name: `${result.name ?? ''}${name}` }),
      ...more,
    });
    const engine = engineWith(
      { id: 'early', version: '1.0.0', hooks: { finish: [tap('d', { stage: 5 }), tap('b', { before: 'c' })] } },
      { id: 'late', version: '1.0.0', hooks: { finish: [tap('c'), tap('a', { stage: -5 })] } },
    );
    expect(engine.check(hut()).name).toBe('abcd');
  });

  it('lets validate refuse or warn', () => {
    const raising = (severity) =>
      hooked({
        validate: [
          { run: (faults) => [...faults, message(severity, 'odd', () => ({ en: 'Odd.', de: 'Seltsam.' }))('zones')] },
        ],
      });
    expect(refusalOf(() => raising('error').check(hut()))).toEqual([
      { severity: 'error', code: 'odd', path: 'zones', message: 'Odd.' },
    ]);
    expect(raising('warning').check(hut(), { language: 'de' }).diagnostics).toMatchObject([{ message: 'Seltsam.' }]);
  });

  it('calculates what prepare returns', () => {
    expect(hooked({ prepare: [{ run: (document) => withU(document, 1) }] }).check(hut()).values.loss.value).toBe(40);
  });

  it('compares with the reference building, which a hook may change and a user may export', () => {
    const options = { edition: 'compared' };
    const engine = engineWith(withReference);
    expect(engine.check(hut(), options)).toMatchObject({
      reference: { values: { loss: { value: 10 } } },
      checks: [{ limit: 10, verdict: 'fail' }],
    });
    expect(engine.check(engine.referenceBuilding(hut(), options), options).verdict).toBe('pass');
    const lenient = vendor({
      hooks: { reference: [{ run: (reference) => ({ ...reference, document: withU(reference.document, 2) }) }] },
    });
    expect(engineWith(withReference, lenient).check(hut(), options).checks[0].limit).toBe(80);
  });

  it('judges what check returns', () => {
    const extra = atMost(requirement('extra'), constant(definition('x'), 2), constant(definition('y'), 1));
    expect(hooked({ check: [{ run: (findings) => [...findings, extra] }] }).check(hut()).verdict).toBe('fail');
  });
});

describe('a faulty tap is named', () => {
  it.each([
    ['a name used twice', { finish: [{ run: same }, { run: same }] }, 'plugin-duplicate', 'finish: vendor'],
    [
      'a misspelt before',
      {
        finish: [
          { name: 'stamp', run: same },
          { before: 'stmap', run: same },
        ],
      },
      'plugin-unknown-name',
      '"stamp"',
    ],
    [
      'taps before each other',
      {
        finish: [
          { name: 'a', before: 'b', run: same },
          { name: 'b', before: 'a', run: same },
        ],
      },
      'plugin-cycle',
      'a (vendor)',
    ],
    ['a misspelt hook', { finnish: [{ run: same }] }, 'plugin-unknown-name', '"finish"'],
    ['a forgotten return', { check: [{ run: () => undefined }] }, 'plugin-failed', 'returned nothing'],
    ['null', { check: [{ run: () => null }] }, 'plugin-failed', 'check'],
    [
      'a verdict of its own',
      { finish: [{ run: (result) => Object.assign(result, { verdict: 'ok' }) }] },
      'plugin-failed',
      'no verdict',
    ],
    ['a promise', { finish: [{ run: async (result) => result }] }, 'plugin-failed', 'promise'],
    ['a throw', { prepare: [{ run: () => JSON.parse('{') }] }, 'plugin-failed', 'prepare'],
    [
      'an invalid document',
      { prepare: [{ run: (document) => withU(document, -1) }] },
      'plugin-failed',
      'surfaces[0].u',
    ],
    [
      'NaN in a figure',
      { calculate: [{ run: (figures) => ({ ...figures, values: { x: constant(definition('x'), NaN) } }) }] },
      'plugin-failed',
      'NaN',
    ],
    [
      'NaN in the result',
      { finish: [{ run: (result) => ({ ...result, values: { x: { value: NaN } } }) }] },
      'plugin-failed',
      'NaN',
    ],
  ])('for %s', (_, hooks, code, words) => {
    const [fault] = refusalOf(() => hooked(hooks).check(hut()));
    expect(fault.code).toBe(code);
    expect(fault.message).toContain('vendor');
    expect(fault.message).toContain(words);
  });
});
