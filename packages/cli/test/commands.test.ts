import { existsSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { samplePlants } from '@baubilanz/std-din4701/internal';
import { allPlugins, createEngine } from 'baubilanz';
import { describe, expect, it } from 'vitest';
import { parse } from 'yaml';
import { block } from '../../../test/buildings.js';
import { baubilanz, folder, inLocale, save } from './command.js';

describe('check', () => {
  it('prints value, limit, margin, clause and verdict, and what is still open', async () => {
    const { out } = await baubilanz('check', save(block()));
    // 112.25 W/K over 385 m² is 0.2916, which is 27.1 % below 0.4.
    expect(out).toMatch(/Transmission loss +0\.292 +≤ 0\.400 +W\/\(m²·K\) +\+27\.1 % +EnEV 2009 § 3 \(2\) +pass/);
    expect(out).toMatch(/Still open: .*Summer protection/);
  });

  it.each([
    [0, (d) => d.surfaces.forEach((surface) => (surface.u = 0.08))],
    [0, (d) => (d.project.kind = 'existing')],
    [1, (d) => (d.surfaces[4].u = 3)],
    [2, (d) => (d.surfaces[4].u = -3)],
    [3, (d) => delete d.systems],
  ])('ends with status %d', async (status, edit) => {
    expect((await baubilanz('check', save(block(edit)))).status).toBe(status);
  });

  it("prints the library's result as JSON", async () => {
    expect(JSON.parse((await baubilanz('check', save(block()), '--json')).out)).toEqual(
      createEngine({ plugins: allPlugins }).check(block()),
    );
  });

  it('never shows a failed value as equal to its limit', async () => {
    const { out } = await baubilanz('check', save(block((d) => (d.building.airtightness.n50 = 3.0004))));
    expect(out).toMatch(/3\.0004 +≤ 3\.0000 .*−0\.0 %.*FAIL/);
  });

  it("speaks the locale's language unless told otherwise", async () => {
    expect((await inLocale('de_AT.UTF-8', 'check', save(block()))).out).toMatch(/Transmissionswärmeverlust +0,292/);
    expect((await inLocale('de_AT.UTF-8', 'check', save(block()), '--lang', 'en')).out).toContain('Transmission loss');
  });

  it('keeps control characters in names away from the terminal', async () => {
    expect((await baubilanz('check', save(block((d) => (d.name = 'A\u001b[2J\nB'))))).out).toContain('A�[2J�B');
  });
});

describe('explain', () => {
  it('prints a tree with formula, clause and evidence', async () => {
    const { status, out } = await baubilanz('explain', save(block()), 'referenceArea');
    expect(out.split('\n').slice(0, 3)).toEqual([
      'Usable area: A_N = 160 m²',
      '│ = 0.32·V_e',
      '│ EnEV 2009 Anlage 1 Nr. 1.3.3 · Evidence: text',
    ]);
    expect(out).toContain('500 m³  (given: zones[0].grossVolume)');
    expect(status).toBe(0);
  });

  it('stops at a depth', async () => {
    expect((await baubilanz('explain', save(block()), 'referenceArea', '--depth', '1')).out).not.toContain('zones[0]');
  });

  it('ends with status 3 for an undetermined figure', async () => {
    expect(await baubilanz('explain', save(block((d) => delete d.building.mass)), 'heatingDemand')).toMatchObject({
      status: 3,
      out: expect.stringContaining('missing  (building.mass)'),
    });
  });
});

it('editions lists where and when each is law', async () => {
  expect(JSON.parse((await baubilanz('editions', '--json')).out)).toContainEqual(
    expect.objectContaining({
      id: 'enev-2009',
      validity: [{ country: 'DE', from: '2009-10-01', until: '2014-04-30' }],
    }),
  );
  expect((await baubilanz('editions')).out).toMatch(/enev-2009 .* DE from 2009-10-01 to 2014-04-30/);
});

it('schema prints the JSON Schema', async () => {
  expect(JSON.parse((await baubilanz('schema')).out).properties.surfaces.items.properties.area.unit).toBe('m²');
});

describe('init', () => {
  it.each([
    ['new.yaml', 'en'],
    ['neu.yaml', 'de'],
    ['new.json', 'en'],
  ])('writes %s, which passes', async (name, language) => {
    expect((await baubilanz('init', join(folder, name), '--lang', language)).status).toBe(0);
    expect((await baubilanz('check', join(folder, name))).status).toBe(0);
  });

  it.each(Object.entries(samplePlants))('writes the plant %s as it stands', async (name, { title, systems }) => {
    const path = join(folder, `${name}.yaml`);
    expect((await baubilanz('init', path, '--plant', name, '--lang', 'de')).status).toBe(0);
    const written = readFileSync(path, 'utf8');
    expect(parse(written).systems).toEqual(systems);
    expect(written).toContain(`# ${title.de}`);
  });

  it.each(['geothermal', 'constructor'])('lists the plants, and writes nothing, for "%s"', async (name) => {
    const path = join(folder, 'unwritten.yaml');
    const { status, err } = await baubilanz('init', path, '--plant', name);
    expect(status).toBe(2);
    expect(err).toContain('pellets: Pellet boiler with buffer');
    expect(existsSync(path)).toBe(false);
  });

  it('overwrites nothing', async () => {
    const path = save('mine', 'mine.yaml');
    expect((await baubilanz('init', path)).status).toBe(2);
    expect(readFileSync(path, 'utf8')).toBe('mine');
  });
});

it('--plugin loads a file', async () => {
  const plugin = save(
    "export default { id: 'stamp', version: '1.0.0', hooks: { finish: [{ run: (result) => ({ ...result, name: 'Stamped' }) }] } };",
    'stamp.mjs',
  );
  expect((await baubilanz('check', save(block()), '--plugin', plugin)).out).toMatch(/^Stamped/);
});
