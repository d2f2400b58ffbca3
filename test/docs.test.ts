import { execFileSync } from 'node:child_process';
import { mkdtempSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { afterAll, beforeAll, describe, expect, it } from 'vitest';
import { furnish, runners } from './docs/runners.js';
import { blocksOf, pages, samplesOf } from './docs/samples.js';

const node = (...args) =>
  execFileSync(process.execPath, args, { encoding: 'utf8', env: { ...process.env, LC_ALL: 'C' } });

const OUTPUT = ['', 'text'];
const scratch = mkdtempSync(join(tmpdir(), 'baubilanz-docs-'));
afterAll(() => rmSync(scratch, { recursive: true }));

for (const page of pages) {
  const samples = samplesOf(page).filter(({ language, notRun }) => !notRun && !OUTPUT.includes(language));
  if (samples.length === 0) continue;
  describe(page, () => {
    const folder = join(scratch, page);
    beforeAll(() => furnish(folder, samplesOf(page)));
    it.each(samples)('the $language sample at line $line', async (sample) => {
      expect(Object.keys(runners), 'a sample that cannot be run needs <!-- not run: REASON -->').toContain(
        sample.language,
      );
      await runners[sample.language](sample, folder);
    });
  });
}

it('the README shows what the comparison script prints', () => {
  expect(node('examples/compare.js')).toBe(blocksOf('README.md', 'text')[0]);
});

it('the README shows what the command prints', () => {
  const words = (text) =>
    text
      .split('\n')
      .filter((line) => /\w/.test(line))
      .map((line) => line.trim().replace(/ +/g, ' '));
  const printed = words(node('dist/cli.js', 'check', 'examples/buildings/heat-pump-house.yaml'));
  expect(printed).toEqual(expect.arrayContaining(words(blocksOf('README.md', '')[0])));
});

it('the table of editions is the one that the plugins give', () => {
  expect(node('scripts/editions-table.js')).toBe(readFileSync('docs/editions.md', 'utf8'));
});

it('the page on building physics shows the section of its wall', () => {
  writeFileSync(join(scratch, 'wall.yaml'), blocksOf('docs/components.md', 'yaml')[0]);
  node('dist/cli.js', 'component', join(scratch, 'wall.yaml'), '--output', join(scratch, 'wall.svg'));
  expect(readFileSync('docs/section.svg', 'utf8')).toBe(readFileSync(join(scratch, 'wall.svg'), 'utf8'));
});
