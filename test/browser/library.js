// The library from its sources, as the page takes it, so that the tests need no build.
import { mkdtempSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { fileURLToPath, pathToFileURL } from 'node:url';
import { build } from 'esbuild';

const folder = mkdtempSync(join(tmpdir(), 'baubilanz-'));
const outfile = join(folder, 'library.mjs');
const entry = fileURLToPath(new URL('../../src/index.ts', import.meta.url));
await build({ entryPoints: [entry], outfile, bundle: true, format: 'esm' });
export const { allPlugins, createEngine } = await import(pathToFileURL(outfile).href);
rmSync(folder, { recursive: true });
