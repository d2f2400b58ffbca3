import {
  atMost,
  check,
  constant,
  createEngine,
  figures,
  fixed,
  formula,
  procedure,
  provide,
  replaced,
  token,
} from '@baubilanz/kernel';
import { describe, expect, it } from 'vitest';
import { refusalOf } from '../../../test/buildings.js';
import {
  amended,
  definition,
  engineWith,
  hut,
  limits,
  loss,
  lossCheck,
  requirement,
  toy2000,
  toyPack,
  vendor,
} from './toy.js';

const overriding = (...provides) => vendor({ overrides: [{ provides }] });
const plain = (id, more) => ({ id, version: '1.0.0', ...more });
const [a, b] = [token('a'), token('b')];

describe('a faulty plugin is named', () => {
  it.each([
    ['a missing plugin', 'plugin-missing-requirement', [vendor({ requires: { absent: '^1' } })], ['vendor', 'absent']],
    [
      'a missing token',
      'plugin-missing-requirement',
      [overriding(provide(loss, { a }, (needs) => needs.a))],
      ['vendor', '"a"'],
    ],
    [
      'a range that is not met',
      'plugin-version-clash',
      [vendor({ requires: { 'toy-pack': '^2' } })],
      ['vendor', 'toy-pack', '1.2.0'],
    ],
    [
      'a kernel that is too old',
      'plugin-version-clash',
      [vendor({ requires: { kernel: '>=99' } })],
      ['vendor', 'kernel'],
    ],
    [
      'two versions',
      'plugin-version-clash',
      [vendor({ brings: [{ ...toyPack, version: '1.3.0' }] })],
      ['1.2.0 (toy-2000)', '1.3.0 (vendor)'],
    ],
    [
      'a cycle of plugins',
      'plugin-cycle',
      [plain('hen', { requires: { egg: '*' } }), plain('egg', { requires: { hen: '*' } })],
      ['hen → egg → hen'],
    ],
    [
      'a cycle of procedures',
      'plugin-cycle',
      [
        overriding(
          provide(loss, { b }, () => 1),
          provide(b, { loss }, () => 1),
        ),
      ],
      ['toy.loss (vendor) → b (vendor)'],
    ],
    ['a procedure twice', 'plugin-duplicate', [vendor({ provides: [loss] })], ['toy.loss', 'toy-pack', 'vendor']],
    ['an edition twice', 'plugin-duplicate', [vendor({ editions: toy2000.editions })], ['toy-2000', 'vendor']],
    [
      'two overrides of one thing',
      'plugin-duplicate',
      [overriding(limits), { ...overriding(limits), id: 'rival' }],
      ['vendor', 'rival'],
    ],
    [
      'a value twice',
      'plugin-duplicate',
      [overriding(figures('more', { loss }, (values) => ({ values })))],
      ['loss', 'toy-2000', 'vendor'],
    ],
    [
      'an override for no edition',
      'plugin-unknown-name',
      [vendor({ overrides: [{ editions: ['toy-200'], provides: [] }] })],
      ['vendor', 'toy-2000'],
    ],
    [
      'a misspelt override',
      'plugin-unknown-name',
      [overriding(provide(token('toy.los'), {}, () => 1))],
      ['vendor', '"toy.loss"'],
    ],
    ['a misspelt key', 'plugin-malformed', [vendor({ hook: {} })], ['vendor', 'hook']],
    ['a tap that is no list', 'plugin-malformed', [vendor({ hooks: { check: () => [] } })], ['vendor', 'hooks.check']],
    [
      'a bare number from a procedure',
      'plugin-failed',
      [overriding(provide(loss, {}, () => 1))],
      ['vendor', 'bare number'],
    ],
    ['no version', 'plugin-malformed', [{ id: 'vendor', version: 'latest' }], ['vendor']],
    [
      'a throw',
      'plugin-failed',
      [
        overriding(
          provide(loss, {}, () => {
            throw new Error('boom');
          }),
        ),
      ],
      ['vendor', 'toy.loss', 'boom'],
    ],
    [
      'a formula that yields NaN',
      'plugin-failed',
      [overriding(provide(loss, {}, () => formula(definition('x'), () => 0 / 0)()))],
      ['vendor', 'NaN'],
    ],
    [
      'a month that is infinite',
      'plugin-failed',
      [overriding(provide(loss, {}, () => formula(definition('x'), () => [1, 1 / 0])()))],
      ['vendor', 'Infinity'],
    ],
    [
      'a constant that is NaN',
      'plugin-failed',
      [overriding(provide(loss, {}, () => constant(definition('x'), NaN)))],
      ['vendor', 'NaN'],
    ],
    ['a table that holds NaN', 'plugin-failed', [overriding(limits.amend({ all: NaN }))], ['vendor', 'NaN']],
    [
      'a bare number for a figure',
      'plugin-failed',
      [overriding(figures('more', {}, () => ({ values: { extra: 1 } })))],
      ['vendor', 'extra'],
    ],
    ['nothing returned', 'plugin-failed', [overriding(provide(loss, {}, () => undefined))], ['vendor', 'nothing']],
  ])('for %s', (_, code, plugins, words) => {
    const [fault] = refusalOf(() => engineWith(...plugins).check(hut()));
    expect(fault.code).toBe(code);
    for (const word of words) expect(fault.message).toContain(word);
  });

  it('keeps what it threw as the cause', () => {
    const cause = new RangeError('boom');
    expect(() =>
      engineWith(
        overriding(
          provide(loss, {}, () => {
            throw cause;
          }),
        ),
      ).check(hut()),
    ).toThrow(expect.objectContaining({ cause }));
  });
});

describe('loading', () => {
  it('takes a plugin twice, or a copy of it, as one', () => {
    const { plugins } = createEngine({ plugins: [{ ...toyPack }, toy2000, toy2000, toyPack] }).check(hut());
    expect(plugins.map(({ id }) => id)).toEqual(['kernel', 'toy-pack', 'toy-2000']);
  });

  it('lists in a result only the plugins that had a hand in it', () => {
    expect(
      engineWith(amended('toy-2010'), vendor())
        .check(hut())
        .plugins.map(({ id }) => id),
    ).toEqual(['kernel', 'toy-pack', 'toy-2000']);
  });
});

describe('binding', () => {
  const doubled = formula(definition('2H'), (value) => 2 * value);
  const stricter = amended('toy-2010', {
    provides: [limits.amend({ all: 10 }, { clause: 'Toy Act 2010', evidence: 'text' })],
  });

  it('lets an amendment state only its difference, and leaves the parent alone', () => {
    const engine = createEngine({ plugins: [stricter] });
    expect(engine.check(hut(), { edition: 'toy-2010' }).checks).toMatchObject([
      { actual: 20, limit: 10, verdict: 'fail' },
    ]);
    expect(engine.check(hut(), { edition: 'toy-2000' }).checks).toMatchObject([
      { actual: 20, limit: 30, verdict: 'pass' },
    ]);
    expect(engine.bindings('toy-2010')).toContainEqual({ id: 'toy.limits', kind: 'limit', plugin: 'toy-2010' });
  });

  it('lets an amendment repeal a check', () => {
    const result = engineWith(amended('free', { repeals: [lossCheck.id] })).check(hut(), { edition: 'free' });
    expect(result).toMatchObject({ checks: [], verdict: 'not-applicable' });
  });

  it('lets a vendor wrap a procedure, and records it', () => {
    const result = engineWith(overriding(provide(loss, { base: replaced(loss) }, ({ base }) => doubled(base)))).check(
      hut(),
    );
    expect(result.values.loss.value).toBe(40);
    expect(result.overrides).toEqual([{ id: 'toy.loss', plugin: 'vendor', replaces: 'toy-pack' }]);
  });

  it('applies an override only to the editions that it names', () => {
    const extra = check('local', { loss }, (needs) => [
      atMost(requirement('local'), needs.loss, constant(definition('max'), 5)),
    ]);
    const engine = engineWith(
      amended('toy-2010'),
      vendor({ overrides: [{ editions: ['toy-2010'], provides: [extra] }] }),
    );
    expect(['toy-2000', 'toy-2010'].map((edition) => engine.check(hut(), { edition }).verdict)).toEqual([
      'pass',
      'fail',
    ]);
  });

  it('runs a procedure once for each proof, however many need it', () => {
    let runs = 0;
    const engine = engineWith(overriding(provide(loss, { base: replaced(loss) }, ({ base }) => (runs++, base))));
    engine.check(hut());
    engine.check(hut());
    expect(runs).toBe(2);
  });

  it('evaluates one procedure alone', () => {
    const sum = procedure('both', { a, b }, (needs) => needs.a + needs.b);
    expect(engineWith(vendor({ provides: [fixed(a, 'x'), fixed(b, 'y'), sum] })).evaluate(hut(), sum)).toBe('xy');
    expect(sum.run({ a: 'p', b: 'q' })).toBe('pq');
  });

  it('gives procedures a frozen graph', () => {
    const meddling = overriding(provide(loss, {}, (_, { building }) => (building.surfaces[0].data.u = 0)));
    expect(refusalOf(() => engineWith(meddling).check(hut()))[0].message).toContain('read only');
  });
});
