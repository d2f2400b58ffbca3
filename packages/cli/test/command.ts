import { mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { run } from '@baubilanz/cli';
import { samplePlants } from '@baubilanz/std-din4701/internal';
import * as geg from '@baubilanz/std-geg';
import { searchMaterials } from '@baubilanz/std-iso/internal';
import * as oib from '@baubilanz/std-oib';
import { allPlugins } from 'baubilanz';

export const folder = mkdtempSync(join(tmpdir(), 'baubilanz-'));
// The test files of one worker share this module, so the folder must outlast each of them.
process.once('exit', () => rmSync(folder, { recursive: true, force: true }));

export function save(content, name = 'house.yaml') {
  const path = join(folder, name);
  writeFileSync(
    path,
    typeof content === 'string' || Buffer.isBuffer(content) ? content : JSON.stringify(content, undefined, 2),
  );
  return path;
}

export async function inLocale(LANG, ...args) {
  let [out, err] = ['', ''];
  const status = await run(
    args,
    {
      version: '1.2.3',
      plugins: allPlugins,
      plants: samplePlants,
      packages: { '@baubilanz/std-geg': geg, '@baubilanz/std-oib': oib },
      catalogue: searchMaterials,
    },
    { out: (text) => (out += text), err: (text) => (err += text), env: { LANG } },
  );
  return { status, out, err };
}

export const baubilanz = (...args) => inLocale('C', ...args);
