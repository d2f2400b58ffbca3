import { mkdirSync, readFileSync, symlinkSync } from 'node:fs';
import { join } from 'node:path';
import { describe, expect, it } from 'vitest';
import { block } from '../../../test/buildings.js';
import { baubilanz, folder, save } from './command.js';

const csv = readFileSync('examples/buildings/site-climate.csv', 'utf8');
const [head, ...rows] = csv
  .trim()
  .split('\n')
  .slice(1)
  .map((line) => line.split(','));
const { temperature, ...planes } = Object.fromEntries(
  head.slice(1).map((name, index) => [name, rows.map((row) => Number(row[index + 1]))]),
);
const monthly = { temperature, irradiation: planes };

const check = (climate, name?) =>
  baubilanz(
    'check',
    save(
      block((d) => (d.site = { country: 'AT', climate })),
      name,
    ),
    '--edition',
    'oib-2023',
    '--json',
  );
const fromFile = (content, name, more = {}) => {
  save(content, name);
  return check({ file: name, designTemperature: -17, ...more });
};

describe('a climate file', () => {
  it.each([
    ['site.csv', csv],
    ['german.CSV', csv.replaceAll(',', ';').replaceAll('.', ',').replaceAll('\n', '\r\n')],
    ['typed.csv', csv.replace('temperature', 'Temperature').replace(',SE,', ',se,').replaceAll('\n', ',\n')],
    ['site.tsv', csv.replaceAll(',', '\t')],
    ['site.json', monthly],
  ])('%s gives what the same values give in the document', async (name, content) => {
    const { values, classes } = JSON.parse((await check({ ...monthly, designTemperature: -17 })).out);
    expect(values.hwbSk.value).toBeGreaterThan(values.hwbRk.value);
    expect(JSON.parse((await fromFile(content, name)).out)).toMatchObject({ values, classes });
  });

  it.each([
    ['a word for a number', csv.replace('7.47', 'mild'), 6, '"mild" is not a number'],
    ['a value out of range', csv.replace('7.47', '74.7'), 6, '40'],
    ['a missing month', csv.replace(/^12,.*\n/m, ''), 1, 'has 11'],
    ['a short row', csv.replace(',7.47', ''), 6, 'Record Length'],
    ['months out of order', csv.replace(/^4,/m, '5,'), 6, '1 to 12'],
    ['an unknown column', csv.replace(',NE,', ',NO,'), 2, 'Unknown key "NO"'],
    ['a column twice', csv.replace(',NE,', ',N,'), 2, 'two columns'],
  ])('with %s is refused at its own line', async (_, content, line, text) => {
    const { status, out } = await fromFile(content, 'bad.csv');
    expect(status).toBe(2);
    expect(JSON.parse(out).diagnostics).toContainEqual(
      expect.objectContaining({ file: join(folder, 'bad.csv'), line, message: expect.stringContaining(text) }),
    );
  });

  it('never silently replaces a value of the document', async () => {
    expect(JSON.parse((await fromFile(csv, 'site.csv', { temperature })).out).diagnostics).toMatchObject([
      { code: 'invalid-climate-file', path: 'site.climate.temperature' },
    ]);
  });

  it("is not read from outside the document's folder", async () => {
    const outside = save(csv, 'outside.csv');
    mkdirSync(join(folder, 'project'));
    symlinkSync(outside, join(folder, 'project/link.csv'));
    for (const file of ['../outside.csv', outside, 'link.csv']) {
      expect(JSON.parse((await check({ file }, 'project/house.yaml')).out).diagnostics).toMatchObject([
        { code: 'unreadable-file', path: 'site.climate.file' },
      ]);
    }
  });
});
