import { execFileSync } from 'node:child_process';
import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { createContext, runInContext } from 'node:vm';
import { enev2009 } from '@baubilanz/std-enev/2009';
import { allPlugins, createEngine } from 'baubilanz';
import { build } from 'esbuild';
import { expect, it } from 'vitest';
import { example } from './buildings.js';

const expected = createEngine({ plugins: allPlugins }).check(example('timber-house'));

it('the library bundles for a browser and runs with no Node and no code from strings', async () => {
  // For this platform esbuild refuses any import of a Node built-in.
  const { outputFiles } = await build({
    entryPoints: ['src/index.ts'],
    bundle: true,
    platform: 'browser',
    format: 'iife',
    globalName: 'baubilanz',
    write: false,
  });
  const context = createContext(
    { input: JSON.stringify(example('timber-house')) },
    { codeGeneration: { strings: false, wasm: false } },
  );
  const call = 'JSON.stringify(baubilanz.createEngine({ plugins: baubilanz.allPlugins }).check(JSON.parse(input)))';
  expect(JSON.parse(runInContext(`${outputFiles[0].text};${call}`, context))).toEqual(expected);
});

it('the built command runs where code from strings is forbidden', () => {
  const args = [
    '--disallow-code-generation-from-strings',
    'dist/cli.js',
    'check',
    'examples/buildings/timber-house.yaml',
    '--json',
    '--lang',
    'en',
  ];
  expect(JSON.parse(execFileSync(process.execPath, args, { encoding: 'utf8' }))).toEqual(expected);
});

it('the built packages work together without the bundle', () => {
  const program = `import { createEngine } from '@baubilanz/kernel'; import { enev2009 } from '@baubilanz/std-enev/2009';
    console.log(JSON.stringify(createEngine({ plugins: [enev2009] }).check(JSON.parse(process.argv[1]))));`;
  const output = execFileSync(
    process.execPath,
    ['--input-type=module', '--eval', program, JSON.stringify(example('timber-house'))],
    { encoding: 'utf8' },
  );
  expect(JSON.parse(output)).toEqual(createEngine({ plugins: [enev2009] }).check(example('timber-house')));
});

it('the kernel names no country, law or standard', () => {
  const sources = readdirSync('packages/kernel/src', { recursive: true }).filter((name) => name.endsWith('.ts'));
  const national = /\b(DE|AT|Germany|Austrian?|Deutschland|Österreich|EnEV|GEG|OIB|DIN|ÖNORM|ISO)\b/;
  expect(sources.length).toBeGreaterThan(20);
  expect(sources.filter((name) => national.test(readFileSync(join('packages/kernel/src', name), 'utf8')))).toEqual([]);
});
