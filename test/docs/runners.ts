// How a sample of each language is run, in a folder that holds examples/ and the built packages.
import { spawnSync } from 'node:child_process';
import { cpSync, mkdirSync, symlinkSync, writeFileSync } from 'node:fs';
import { dirname, join, resolve } from 'node:path';
import { run } from '@baubilanz/cli';
import { allPlugins } from 'baubilanz';
import { transformSync } from 'esbuild';
import { expect } from 'vitest';
import { parse } from 'yaml';
import { example, readYaml } from '../buildings.js';

const REFUSED = 2;
const CALL = /^(?:npx )?baubilanz (.*?)(?:\s+#.*)?$/gm;
// Such as `area.value; // 66.7` or `const result = area.value; // 66.7 m²`.
const STATED_FIGURE = /^(?:const (\w+) = .+|(?!const |let )(\w.+)); \/\/ (-?\d+(?:\.(\d+))?)(?:,? \D.*)?$/gm;

export function furnish(folder, samples) {
  cpSync('examples', join(folder, 'examples'), {
    recursive: true,
    filter: (path) => !/node_modules|playground/.test(path),
  });
  mkdirSync(join(folder, 'node_modules'));
  symlinkSync(resolve('.'), join(folder, 'node_modules/baubilanz'));
  for (const name of ['@baubilanz', 'yaml', 'zod']) {
    symlinkSync(resolve('node_modules', name), join(folder, 'node_modules', name));
  }
  for (const { file, code } of samples.filter(({ file }) => file)) {
    mkdirSync(dirname(join(folder, file)), { recursive: true });
    writeFileSync(join(folder, file), code);
  }
}

function node(folder, ...args) {
  return spawnSync(process.execPath, args, {
    cwd: folder,
    encoding: 'utf8',
    env: { ...process.env, LC_ALL: 'C' },
    maxBuffer: 2 ** 26,
  });
}

/** Returns the sample's `result`. A figure in a comment at the end of a line must hold to its last digit. */
function script({ code, language, line }, folder) {
  const checked = code.replace(
    STATED_FIGURE,
    (statement, name, expression, figure, decimals = '') =>
      `${statement}\nstatedFigures.push([${name ?? expression}, ${figure}, ${decimals.length}]);`,
  );
  const file = join(folder, `sample-${line}.${/\brequire\(/.test(code) ? 'cjs' : 'mjs'}`);
  const program = `globalThis.document = ${JSON.stringify(example('timber-house'))};
const statedFigures = [];
${checked}
console.log('\\n' + JSON.stringify({ result, statedFigures }));`;
  writeFileSync(file, transformSync(program, { loader: language }).code);
  const { status, stdout, stderr } = node(folder, file);
  expect(status, stderr).toBe(0);
  const { result, statedFigures } = JSON.parse(stdout.trimEnd().split('\n').at(-1));
  // JSON turns NaN into null.
  expect(result ?? undefined).toBeDefined();
  expect(result).not.toEqual({});
  if (Array.isArray(result)) expect(result).not.toContain(null);
  expect(result.diagnostics?.filter(({ severity }) => severity === 'error') ?? []).toEqual([]);
  for (const [found, figure, decimals] of statedFigures) expect(found).toBeCloseTo(figure, decimals);
  return result;
}

function commands({ code }, folder) {
  for (const [, call] of code.replaceAll('\\\n', '').matchAll(CALL)) {
    const { status, stderr } = spawnSync('sh', ['-c', `"$0" "$1" ${call}`, process.execPath, resolve('dist/cli.js')], {
      cwd: folder,
      encoding: 'utf8',
      maxBuffer: 2 ** 26,
    });
    // Node's own status after a crash is that of a failed check.
    expect(stderr, call).not.toMatch(/^\s+at /m);
    expect(call.includes('verify') ? [0] : [0, 1, 3], `${call}\n${stderr}`).toContain(status);
  }
}

/** Objects are merged by key, and lists of named parts by id; anything else is replaced. */
function merged(base, fragment) {
  if (Array.isArray(fragment)) {
    if (!Array.isArray(base) || !fragment.every((part) => part.id)) return fragment;
    return [...base.filter(({ id }) => !fragment.some((part) => part.id === id)), ...fragment];
  }
  if (typeof fragment !== 'object' || fragment === null) return fragment;
  return {
    ...base,
    ...Object.fromEntries(Object.entries(fragment).map(([key, value]) => [key, merged(base?.[key], value)])),
  };
}

async function command(...args) {
  let printed = '';
  const print = (text) => (printed += text);
  const status = await run(args, { version: '', plugins: allPlugins }, { out: () => {}, err: print, env: {} });
  expect(status, printed).not.toBe(REFUSED);
}

/** A whole document, component or table file as it is; a fragment within an example. */
async function data({ code, line, into }, folder) {
  const content = parse(code, { merge: true });
  const file = join(folder, `sample-${line}.yaml`);
  if (content.table) {
    writeFileSync(file, code);
    return command('check', 'examples/buildings/timber-house.yaml', '--table', file);
  }
  const [name, key] = (into ?? 'buildings/timber-house').split(' ');
  const fragment = (key?.split('.') ?? []).reduceRight((value, step) => ({ [step]: value }), content);
  const whole = content.format ? content : merged(readYaml(`examples/${name}.yaml`), fragment);
  writeFileSync(file, JSON.stringify(whole));
  return command(whole.kind ? 'component' : 'check', file);
}

/** A catalogue of materials, read for a document. */
function catalogue({ code, line }, folder) {
  writeFileSync(join(folder, `sample-${line}.csv`), code);
  return data({ code: `materialFiles: [sample-${line}.csv]`, line }, folder);
}

export const runners = { js: script, ts: script, sh: commands, yaml: data, json: data, csv: catalogue };
