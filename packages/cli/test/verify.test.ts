import { run } from '@baubilanz/cli';
import { allPlugins } from 'baubilanz';
import { expect, it } from 'vitest';
import { publishedCases } from '../../../src/cases.js';
import { block } from '../../../test/buildings.js';
import { baubilanz, inLocale, save } from './command.js';

// U = 1/(0.13 + 0.2/0.04 + 0.04) = 0.193424
const wall = { format: 1, kind: 'wall', boundary: 'outside', layers: [{ thickness: 0.2, conductivity: 0.04 }] };
const ofWall = (more) => [
  { id: 'wall', source: 'By hand', document: wall, expected: [{ figure: 'u', tolerance: 0.001, ...more }] },
];
const pluginWith = (name, cases, more = '') =>
  save(
    `export default { id: 'vendor', version: '2.0.0', ${more} };\nexport const cases = ${JSON.stringify(cases)};`,
    name,
  );

async function installed(cases, ...args) {
  let out = '';
  const terminal = { out: (text) => (out += text), err: (text) => (out += text), env: { LANG: 'C' } };
  return { status: await run(['verify', ...args], { version: '1.2.3', plugins: allPlugins, cases }, terminal), out };
}

it('passes the published cases', async () => {
  const { status, out } = await installed(publishedCases, '--json');
  const { summary, cases } = JSON.parse(out);
  expect(summary).toMatchObject({ cases: publishedCases.length, failed: 0 });
  const metByZero = ({ expected, tolerance }) => expected !== 0 && tolerance >= Math.abs(expected);
  expect(cases.flatMap(({ outcomes }) => outcomes).filter(metByZero)).toEqual([]);
  expect(status).toBe(0);
});

it('prints each deviation with its source, the plugins and a summary', async () => {
  const { status, out } = await baubilanz('verify', save(ofWall({ value: 0.193 }), 'cases.json'));
  expect(status).toBe(0);
  expect(out).toMatch(
    /Source: By hand\n.*\n.*\nwall +u +0\.193 +0\.1934236 +\+0\.000424 +\+0\.22 +0\.001 +W\/\(m²·K\)\n/,
  );
  expect(out).toMatch(/\n {2}std-iso \d+\.\d+\.\d+\n/);
  expect(out).toContain('Cases: 1. Figures: 1. Within tolerance: 1. Known misses: 0. Failed: 0.');
});

it.each([
  [{ value: 0.2 }, 1, 'VERFEHLT'],
  [{ value: 0.2, knownMiss: -3.3 }, 0, 'bekannte Abweichung'],
  [{ value: 0.2, knownMiss: -3 }, 1, 'VERÄNDERT, zuvor -3 %'],
  [{ value: 0.2, figure: 'uu' }, 1, 'keine Größe „uu“'],
])('ends on %j with status %d, in German too', async (expectation, status, text) => {
  expect(await inLocale('de_DE', 'verify', save(ofWall(expectation), 'cases.json'))).toMatchObject({
    status,
    out: expect.stringContaining(text),
  });
});

it("reads a case's document from the file beside it", async () => {
  save(block(), 'block.json');
  const cases =
    '- { id: block, source: By hand, document: block.json, expected: [{ figure: referenceArea, value: 160 }] }';
  expect((await baubilanz('verify', save(cases, 'cases.yaml'))).status).toBe(0);
  expect(await baubilanz('verify', save(cases.replace('block.json', 'none.json'), 'cases.yaml'))).toMatchObject({
    status: 2,
    err: expect.stringContaining('none.json'),
  });
});

it('names the line of a badly written case', async () => {
  const cases = `- id: wall\n  source: By hand\n  document: {}\n  expected:\n    - { figure: u, value: 1, tolerence: 1 }`;
  expect(await baubilanz('verify', save(cases, 'cases.yaml'))).toMatchObject({
    status: 2,
    err: expect.stringMatching(/cases\.yaml:5:\d+: error: .*Did you mean "tolerance"/),
  });
});

it('adds the cases of a plugin, and keeps its changes in force', async () => {
  const halving = `hooks: { finish: [{ run: (result) => ({ ...result, values: { referenceArea: { ...result.values.referenceArea, value: 80 } } }) }] }`;
  const published = [
    { id: 'block', source: 'By hand', document: block(), expected: [{ figure: 'referenceArea', value: 160 }] },
  ];
  const { status, out } = await installed(
    published,
    '--json',
    '--plugin',
    pluginWith('halving.mjs', ofWall({ value: 0.193 }), halving),
  );
  expect(status).toBe(1);
  expect(JSON.parse(out)).toMatchObject({
    passed: false,
    plugins: expect.arrayContaining([{ id: 'vendor', version: '2.0.0' }]),
    cases: [
      { id: 'block', outcomes: [{ actual: 80, met: false }] },
      { id: 'wall', met: true },
    ],
  });
});

it('refuses to pass without cases, or with bad ones in a plugin', async () => {
  expect(await installed([])).toMatchObject({ status: 2, out: expect.stringContaining('no cases') });
  expect(await installed([], '--plugin', pluginWith('bad-cases.mjs', ofWall({})))).toMatchObject({
    status: 2,
    out: expect.stringContaining('bad-cases.mjs: error: cases[0].expected[0].value'),
  });
});

it('names a table or a plugin that has a hand in no case', async () => {
  const data = { table: 'geg.referenceShares', supplier: 'acme', clause: 'C', evidence: 'text' };
  const table = save({ ...data, rows: { 'transmission, new': 1 } }, 'shares.json');
  const idle = pluginWith('idle.mjs', ofWall({ value: 0.193 }), 'hooks: { finish: [{ run: (result) => result }] }');
  const unreached = async (edition) => {
    const expected = [{ figure: 'referenceArea', value: 160 }];
    const cases = [{ id: 'block', source: 'By hand', document: block(), edition, expected }];
    return JSON.parse((await installed(cases, '--json', '--table', table, '--plugin', idle)).out).unreached;
  };
  expect(await unreached('enev-2009')).toEqual(['vendor', 'acme/geg.referenceShares']);
  expect(await unreached('geg-2023')).toEqual(['vendor']);
  expect((await installed([], '--plugin', idle)).out).toMatch(/Not verified.*\n {2}vendor\n/);
});
