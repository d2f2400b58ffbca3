import { join } from 'node:path';
import { expect, it } from 'vitest';
import { baubilanz, folder, save } from './command.js';

const house = `format: 1
name: Häuschen – 5 €
project: { kind: new, date: 2010-06-01 }
site: { country: DE }
zones:
  - { id: house, use: residential }
surfaces:
  - id: wall
    kind: wall
    boundary: outside
    area: 100
    u: 0.25
`;

it('lists every fault with file, line and path, in the order of the file', async () => {
  const file = save(
    house
      .replace('area: 100', 'area: -1\n    zone: home')
      .replace('kind: new', 'knid: new')
      .replace('    boundary: outside\n', ''),
  );
  const { status, out, err } = await baubilanz('check', file);
  expect(
    err
      .trim()
      .split('\n')
      .map((line) => line.replace(file, '').split(': ').slice(0, 3).join(' ')),
  ).toEqual([
    ':3:12 error project.knid',
    ':8:5 error surfaces[0].boundary',
    ':10:5 error surfaces[0].area',
    ':11:5 error surfaces[0].zone',
  ]);
  expect([status, out]).toEqual([2, '']);
});

const aliases = [
  'a0: &a0 [x, x, x, x, x, x]',
  ...Array.from({ length: 12 }, (_, n) => `a${n + 1}: &a${n + 1} [${Array(6).fill(`*a${n}`)}]`),
].join('\n');

it.each([
  ['broken YAML', () => ['check', save('format: 1\nzones: [\n')], { code: 'syntax', line: 3 }],
  ['a key twice', () => ['check', save(`${house}    u: 0.3\n`)], { code: 'syntax', line: 13 }],
  [
    'a fault in JSON',
    () => ['check', save({ format: 1, site: { country: 5 } }, 'house.json')],
    { code: 'required', line: 1 },
  ],
  [
    'aliases that multiply',
    () => ['check', save(aliases)],
    { code: 'syntax', message: expect.stringContaining('alias') },
  ],
  ['an empty file', () => ['check', save('')], { code: 'invalid-value' }],
  ['a binary file', () => ['check', save(Buffer.from([0x50, 0x4b, 0, 1]))], { code: 'unreadable-file' }],
  ['no such file', () => ['check', join(folder, 'absent.yaml')], { code: 'unreadable-file' }],
  ['a folder', () => ['check', folder], { code: 'unreadable-file' }],
  ['a date without an edition', () => ['check', save(house.replace('2010', '1990'))], { code: 'no-edition', line: 3 }],
  ['an unknown edition', () => ['check', save(house), '--edition', 'enev-209'], { code: 'unknown-edition' }],
  ['an unknown figure', () => ['explain', save(house), 'nothing'], { code: 'unknown-value' }],
  ['an unknown option', () => ['check', save(house), '--editon', 'x'], { code: 'usage' }],
  ['an unknown command', () => ['chekc'], { code: 'usage' }],
  ['a plugin that is not there', () => ['editions', '--plugin', './absent.mjs'], { code: 'plugin-not-loaded' }],
  [
    'a module without a plugin',
    () => ['editions', '--plugin', save('export const x = 1;', 'none.mjs')],
    { code: 'plugin-not-loaded' },
  ],
])('refuses %s with status 2 and no stack trace', async (_, args, expected) => {
  const json = await baubilanz(...args(), '--json');
  expect(JSON.parse(json.out).diagnostics[0]).toMatchObject(expected);
  const text = await baubilanz(...args());
  expect(text.err).toContain(`[${expected.code}]`);
  expect(text.err).not.toMatch(/^\s+at /m);
  expect([json.status, text.status]).toEqual([2, 2]);
});

it.each([
  ['a byte-order mark and CRLF', `\uFEFF${house.replaceAll('\n', '\r\n')}`],
  ['UTF-16', Buffer.from(`\uFEFF${house}`, 'utf16le')],
  ['Windows-1252', Buffer.from(house.replace('–', '\x96').replace('€', '\x80'), 'latin1')],
])('reads %s like the clean file', async (encoding, content) => {
  const clean = await baubilanz('check', save(house), '--json');
  expect(JSON.parse(clean.out).name).toBe('Häuschen – 5 €');
  const { out, err } = await baubilanz('check', save(content), '--json');
  expect(out).toBe(clean.out);
  expect(err.includes('[encoding-assumed]')).toBe(encoding === 'Windows-1252');
});
