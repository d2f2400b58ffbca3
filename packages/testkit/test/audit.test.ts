import { atMost, check, constant, defineEdition, figures, formula, table } from '@baubilanz/kernel';
import { assertPack, auditPack } from '@baubilanz/testkit';
import { expect, it } from 'vitest';
import * as z from 'zod';
import { definition, hut, limits, loss, lossCheck, requirement, toyMethod } from '../../kernel/test/toy.js';

const requires = { kernel: '>=0.1.0' };
const base = { id: 'base', version: '1.0.0', requires, provides: [loss] };
const pack = ({ provides = [], ...more } = {}) =>
  defineEdition({
    id: 'toy',
    version: '1.0.0',
    requires,
    brings: [base],
    title: { en: 'Toy Act', de: 'Spielgesetz' },
    country: 'XX',
    validity: [{ country: 'XX', state: 'North', aliases: ['N'], from: '2000-01-01', until: '2009-12-31' }],
    methods: [toyMethod],
    provides: [limits, lossCheck, ...provides],
    ...more,
  });
const faultsOf = (plugin, documents = [hut()]) => auditPack({ plugins: [plugin], documents }).faults;
const showing = (make) => ({ provides: [figures('more', {}, (_, scope) => ({ values: { more: make(scope) } }))] });
const doubled = formula(definition('twice'), (value) => 2 * value);
const deepStep = (flaw) => showing(() => doubled(constant(definition('deep', flaw), 1)));
const judging = (flaw, limit = definition('max')) => ({
  provides: [check('more', { loss }, (needs) => [atMost(requirement('more', flaw), needs.loss, constant(limit, 9))])],
});
const unusedTable = (flaw) => ({ provides: [table('unused', definition('t', flaw), { row: 1 })] });
const finishing = (run) => ({ hooks: { finish: [{ run }] } });
let runs = 0;

it('finds nothing in a sound pack, and lists the rules that it reached', () => {
  const { faults, proofs, reached } = auditPack({ plugins: [pack()], documents: [hut()] });
  expect([faults, proofs]).toEqual([[], 1]);
  expect(Object.fromEntries(reached.map(({ symbol, evidence }) => [symbol, evidence]))).toEqual({
    H: 'text',
    h: 'reproduced',
    f: 'secondary',
    H_max: 'text',
  });
});

it.each([
  ['clause', 'deep', deepStep({ clause: ' ' })],
  ['clause', 'checks.more', judging({ clause: '' })],
  ['clause', 'max', judging({}, definition('max', { clause: '' }))],
  ['clause', 'unused, row "row"', unusedTable({ clause: undefined })],
  ['clause', 'reading', { interpretations: [{ id: 'reading', en: 'a', de: 'b', clause: '', options: ['x'] }] }],
  ['unit', 'deep', deepStep({ unit: undefined })],
  ['unit', 'unused', unusedTable({ unit: 'W/m2' })],
  ['unit', 'checks.more', judging({}, definition('max', { unit: 'kW/K' }))],
  ['language', 'deep', deepStep({ de: '' })],
  ['language', 'deep', deepStep({ en: undefined })],
  ['language', 'checks.more', judging({ de: undefined })],
  ['language', 'unused', unusedTable({ de: '' })],
  ['language', 'title', { title: { en: 'Toy Act', de: '' } }],
  ['kernel-range', 'toy', { requires: {} }],
  ['kernel-range', 'toy', { requires: { kernel: '*' } }],
  ['kernel-range', 'base', { brings: [{ ...base, requires: {} }] }],
  ['validity', 'toy', { validity: [{ country: 'XX', from: '2001-01-01', until: '2000-12-31' }] }],
  ['trace', 'loss', finishing((result) => ({ ...result, values: { loss: { ...result.values.loss, value: 19 } } }))],
  ['trace', 'new', finishing((result) => ({ ...result, values: { ...result.values, new: result.values.loss } }))],
  ['repeatable', 'result', finishing((result) => ({ ...result, name: `run ${++runs}` }))],
])('finds a breach of "%s" in %s (%#)', (rule, subject, flaw) => {
  expect(faultsOf(pack(flaw))).toMatchObject([{ rule, subject: expect.stringContaining(subject) }]);
});

it('finds evidence that is no level', () => {
  // The kernel refuses it when a figure is made, so it can only be lost afterwards.
  const stated = definition('deep');
  const figure = constant(stated, 1);
  stated.evidence = 'hearsay';
  expect(faultsOf(pack(showing(() => doubled(figure))))).toMatchObject([{ rule: 'evidence' }]);
});

it("finds a change to the input, and spares the caller's document", () => {
  const meddling = z.object({ list: z.unknown().transform((list) => list.push(1)) });
  const document = { ...hut(), standards: { toy: { list: [] } } };
  const faults = faultsOf(pack({ inputs: { toy: meddling } }), [document]);
  expect(faults).toMatchObject([{ rule: 'input', proof: 'documents[0], toy, sum' }]);
  expect(document.standards.toy.list).toEqual([]);
});

it('lets the plugins of one package share a kernel range', () => {
  expect(faultsOf(pack({ requires: { base: '1.0.0' } }))).toEqual([]);
  const withPart = (version) => pack({ brings: [base, { id: 'base/part', version }] });
  expect(faultsOf(withPart('1.0.0'))).toEqual([]);
  expect(faultsOf(withPart('1.1.0'))).toMatchObject([{ rule: 'kernel-range', subject: 'base/part' }]);
  expect(faultsOf(pack({ requires: { base: '^1.0.0' } }))).toMatchObject([{ rule: 'kernel-range' }]);
});

it.each([
  [{ state: 'North', from: '2009-12-31' }, 1],
  [{ state: 'North', from: '2010-01-01' }, 0],
  [{ state: 'n', from: '1990-01-01', until: '2000-01-01' }, 1],
  [{ state: 'n', from: '1990-01-01', until: '1999-12-31' }, 0],
  [{ from: '2005-01-01' }, 1],
  [{ state: 'South', from: '2005-01-01' }, 0],
  [{ country: 'YY', from: '2005-01-01' }, 0],
])('finds in %j overlaps: %d', (period, count) => {
  const title = { en: 'Next', de: 'Nächste' };
  const next = pack().amend({
    id: 'next',
    version: '1.0.0',
    requires,
    title,
    validity: [{ country: 'XX', ...period }],
    provides: [],
  });
  expect(faultsOf(next).map(({ rule }) => rule)).toEqual(Array(count).fill('validity'));
});

it('does not pass what it could not prove', () => {
  expect(faultsOf(pack(), [])).toMatchObject([{ rule: 'runs', subject: 'toy' }]);
  expect(faultsOf(pack(), [hut(), { format: 1 }])).toMatchObject([{ rule: 'runs', subject: 'documents[1]' }]);
  expect(faultsOf(pack(showing(() => doubled(constant(definition('big'), 1e308)))))[0]).toMatchObject({
    rule: 'runs',
    message: expect.stringMatching(/breaks off.*Infinity/),
  });
});

it('assertPack lists the faults', () => {
  expect(() => assertPack({ plugins: [pack()], documents: [hut()] })).not.toThrow();
  expect(() => assertPack({ plugins: [pack(deepStep({ clause: '' }))], documents: [hut()] })).toThrow(
    '[clause] step "deep in English" names no clause (documents[0], toy, sum)',
  );
});

it('does not pass where it has proved nothing', () => {
  for (const options of [{ plugins: [base] }, { plugins: [pack()], editions: [] }])
    expect(auditPack({ ...options, documents: [] }).faults).toMatchObject([{ rule: 'runs', subject: 'the pack' }]);
});
