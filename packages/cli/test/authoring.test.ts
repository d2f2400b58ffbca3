import { existsSync, mkdirSync, readdirSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { afterEach, describe, expect, it, vi } from 'vitest';
import { baubilanz, folder, save } from './command.js';

const HOUSE = 'examples/buildings/timber-house.yaml';
const json = async (...args) => JSON.parse((await baubilanz(...args, '--json')).out);
const faults = async (...args) => (await json(...args)).diagnostics;

describe('init --pack', () => {
  afterEach(() => vi.useRealTimers());

  it.each([
    ['2024-01-01', 'geg-2024'],
    ['2023-12-31', 'geg-2023'],
  ])('on %s amends %s', async (now, parent) => {
    vi.useFakeTimers({ now: new Date(`${now}T12:00Z`), toFake: ['Date'] });
    const written = await json('init', '--pack', join(folder, `after-${parent}`));
    expect(written).toMatchObject({ edition: `after-${parent}`, parent });
    expect(readdirSync(written.folder).sort()).toEqual(written.files.sort());
  });

  it('depends on the package of the parent that is named', async () => {
    const pack = join(folder, 'wien');
    await baubilanz('init', '--pack', pack, '--edition', 'oib-2023');
    expect(readFileSync(join(pack, 'index.js'), 'utf8')).toContain("import { oib2023 } from '@baubilanz/std-oib';");
    expect(JSON.parse(readFileSync(join(pack, 'package.json'), 'utf8')).dependencies).toHaveProperty(
      '@baubilanz/std-oib',
    );
  });

  it.each([
    ['My Pack', [], 'bad-pack-name'],
    ["it's", [], 'bad-pack-name'],
    ['geg-2024', [], 'bad-pack-name'],
    ['std-iso', [], 'bad-pack-name'],
    ['fine', ['--edition', 'geg-2025'], 'unknown-edition'],
    ['fine', ['--plant', 'x'], 'usage'],
  ])('refuses %s %j and writes nothing', async (name, more, code) => {
    expect(await faults('init', '--pack', join(folder, name), ...more)).toMatchObject([{ code }]);
    expect(existsSync(join(folder, name))).toBe(false);
  });

  it('leaves a folder alone that holds something', async () => {
    const pack = join(folder, 'taken');
    mkdirSync(pack);
    writeFileSync(join(pack, 'README.md'), 'mine');
    expect(await faults('init', '--pack', pack)).toMatchObject([{ code: 'file-exists' }]);
    expect(readdirSync(pack)).toEqual(['README.md']);
  });
});

describe('editions --diff', () => {
  it('gives old and new figure with the clause (GEG § 15 (1) of 2020 and 2023)', async () => {
    const text = async (lang) => (await baubilanz('editions', '--diff', 'geg-2020', 'geg-2023', '--lang', lang)).out;
    expect(await text('en')).toContain('primary energy, new: 0.75 → 0.55  (GEG § 15 (1))');
    expect(await text('de')).toContain('0,75 → 0,55');
  });

  it.each([
    ['enev-2014,enev-2016', 'enev.referenceShares', undefined, 0.75], // Anlage 1 Tabelle 1 Zeile 1.0
    ['enev-2014,enev-2016', 'de.referenceShares', 1, 0.75], // Anlage 2 Tabelle 1 Zeile 1.0
    ['geg-2020,geg-2023', 'de.referenceShares', 0.75, 0.55], // § 18 (1)
  ])('shows for %s the factor in %s', async (pair, table, before, after) => {
    const [{ from, to }] = (await json('editions', '--diff', pair)).changes.find(({ id }) => id === table).entries;
    expect([from?.value, to.value]).toEqual([before, after]);
  });

  it('tells a new citation from a new figure, and leaves out what stays', async () => {
    const { changes } = await json('editions', '--diff', 'geg-2024', 'gmodg-2026');
    expect(changes.find(({ id }) => id === 'geg.referenceShares').change).toBe('citation');
    expect(changes.filter(({ change }) => change === 'figures')).toEqual([]);
    expect((await json('editions', '--diff', 'geg-2024,geg-2024')).changes).toEqual([]);
  });

  it('sets editions of two countries side by side', async () => {
    const { status, out } = await baubilanz('editions', '--diff', 'enev-2002', 'oib-2025');
    expect(status).toBe(0);
    expect(out).toMatch(/Checks added.*Checks repealed/s);
    expect(out).not.toMatch(/undefined|NaN|\[object/);
  });

  it.each([
    [['geg-2020'], 'usage'],
    [['geg-2020', 'geg-2032'], 'unknown-edition'],
  ])('refuses %j', async (ids, code) => {
    expect(await faults('editions', '--diff', ...ids)).toMatchObject([{ code }]);
  });
});

describe('tables', () => {
  const ID = 'din4701.emissionLosses';

  it('prints a file that loads as it is and moves no number', async () => {
    const file = save((await baubilanz('tables', ID, '--edition', 'enev-2009')).out, 'table.yaml');
    const [plain, loaded] = [await json('check', HOUSE), await json('check', HOUSE, '--table', file)];
    expect(loaded.values.primaryEnergy.value).toBe(plain.values.primaryEnergy.value);
    expect(loaded.overrides).toMatchObject([{ id: ID, plugin: `my-company/${ID}@enev-2009` }]);
    expect((await baubilanz('check', HOUSE, '--table', file)).out).toMatch(/→ my-company.*; rows: "/);
  });

  it('lists only what the edition reads', async () => {
    const ids = async (edition) => (await json('tables', '--edition', edition)).map(({ id }) => id);
    expect(await ids('enev-2009')).toContain(ID);
    expect(await ids('oib-2023')).not.toContain(ID);
  });

  it('traces a fault to its line', async () => {
    const file = save(
      `table: ${ID}\nsupplier: us\nclause: C\nevidence: text\nrows:\n  radiators, electronic: 0,7\n`,
      'bad.yaml',
    );
    expect(await faults('check', HOUSE, '--table', file)).toMatchObject([{ file, line: 6, code: 'invalid-table' }]);
  });
});
