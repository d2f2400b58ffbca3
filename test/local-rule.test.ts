import { readFileSync } from 'node:fs';
import { geg2024 } from '@baubilanz/std-geg';
import { assertPack } from '@baubilanz/testkit';
import { allPlugins, diffEditions } from 'baubilanz';
import { format, resolveConfig } from 'prettier';
import { expect, it } from 'vitest';
import localRule from '../examples/local-rule/index.js';
import { baubilanz, save } from '../packages/cli/test/command.js';
import { example } from './buildings.js';

const SOURCE = 'examples/local-rule/index.js';
const HOUSE = 'examples/buildings/heat-pump-house.yaml';
const withRule = (...args) => baubilanz(...args, '--plugin', 'examples/local-rule');
const json = async (...args) => JSON.parse((await withRule(...args, '--json')).out);
const proof = (file, edition = 'local-rule') => json('check', file, '--edition', edition);
const limitOf = ({ checks }) => checks.find(({ id }) => id === 'localEnvelope')?.limit;

it('takes under 60 lines, and only public entries', async () => {
  const source = await format(readFileSync(SOURCE, 'utf8'), { ...(await resolveConfig(SOURCE)), filepath: SOURCE });
  expect(source.trimEnd().split('\n').length).toBeLessThan(60);
  for (const [, name] of source.matchAll(/from '(.*)'/g)) expect(name).toMatch(/^(zod|@baubilanz\/[\w-]+)$/);
});

it('keeps what every pack owes', () => {
  expect(() => assertPack({ plugins: [localRule], documents: [example('heat-pump-house')] })).not.toThrow();
});

it('check applies its climate, reference building, limit and input', async () => {
  const [local, parent] = [await proof(HOUSE), await proof(HOUSE, 'geg-2024')];
  const referenceUs = ({ reference }) => Object.values(reference.surfaces).map(({ u }) => u);
  expect(local.values.heatingDemand.value).toBeGreaterThan(parent.values.heatingDemand.value);
  expect(referenceUs(local)).toEqual(referenceUs(parent).map((u) => ({ 0.28: 0.2, 0.2: 0.14 })[u] ?? u));

  const base = local.reference.values.specificTransmissionLoss.value;
  const inOldTown = (oldTown) => save({ ...example('heat-pump-house'), standards: { bergdorf: { oldTown } } });
  expect(limitOf(local)).toBeCloseTo(0.9 * base, 12);
  expect(local.defaults).toContainEqual(expect.objectContaining({ path: 'standards.bergdorf.oldTown', value: false }));
  expect(limitOf(await proof(inOldTown(true)))).toBe(base);
  expect((await proof(inOldTown('yes'))).diagnostics).toMatchObject([{ path: 'standards.bergdorf.oldTown' }]);
});

it('inherits the methods of the loaded parent where it brings a copy of its own', () => {
  const [edition] = localRule.editions;
  const methods = edition.methods.map((method) => ({ ...method, provides: [] }));
  const copy = { ...geg2024, editions: [{ ...geg2024.editions[0], methods }] };
  const packed = { ...localRule, brings: [copy], editions: [{ ...edition, methods }] };
  const { changes } = diffEditions('geg-2024', 'local-rule', { plugins: [...allPlugins, packed] });
  expect(changes.map(({ id }) => id)).toEqual(['bergdorf.envelope', 'climate', 'de.referenceDesign']);
});

it('leaves offices to the parent', async () => {
  const office = await proof('examples/buildings/office.yaml');
  expect([office.regime, limitOf(office)]).toEqual(['non-residential', undefined]);
});

it('explain, compare, editions and schema know it', async () => {
  const explained = await withRule('explain', HOUSE, 'checks.localEnvelope.limit', '--edition', 'local-rule');
  for (const section of [1, 3, 4]) expect(explained.out).toContain(`Satzung Bergdorf § ${section}`);

  const { results } = await json('compare', HOUSE, '--editions', 'geg-2024,local-rule');
  expect(results.map(limitOf)).toEqual([undefined, limitOf(await proof(HOUSE))]);

  expect((await json('editions')).at(-1)).toMatchObject({ id: 'local-rule', parent: 'geg-2024', validity: [] });
  const diff = await withRule('editions', '--diff', 'geg-2024', 'local-rule');
  expect(diff.out).toContain('envelope › wall: 0.28 → 0.2');
  expect(diff.out).toMatch(/Checks added:\n {2}bergdorf\.envelope/);

  const { bergdorf } = (await json('schema')).properties.standards.properties;
  expect(bergdorf.properties.oldTown).toMatchObject({ type: 'boolean', description: 'The plot lies in the old town' });
});
