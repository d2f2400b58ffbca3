// Installs the root package into empty folders, from its tarball and from this repository's last commit, and uses it.
import assert from 'node:assert/strict';
import { execFileSync } from 'node:child_process';
import { mkdtempSync, readdirSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join, resolve } from 'node:path';
import { pathToFileURL } from 'node:url';

const USER_PROGRAM = `import { allPlugins, createEngine, type EditionInfo } from 'baubilanz';
const editions: EditionInfo[] = createEngine({ plugins: allPlugins }).editions();
// @ts-expect-error The types are real, not any.
editions[0].nothing;
`;
const TYPE_CHECK = ['--noEmit', '--strict', '--module', 'nodenext', '--target', 'es2023', 'use.mts'];
const LIBRARY_CALL =
  "import('baubilanz').then((b) => console.log(b.createEngine({ plugins: b.allPlugins }).editions()[0].id))";

/**
 * @param {string} cwd
 * @param {string} command
 * @param {string[]} args
 * @returns {string}
 */
function run(cwd, command, ...args) {
  return execFileSync(command, args, { cwd, encoding: 'utf8', stdio: ['ignore', 'pipe', 'inherit'] });
}

const scratch = mkdtempSync(join(tmpdir(), 'baubilanz-install-'));
try {
  run('.', 'npm', 'pack', '--loglevel', 'error', '--pack-destination', scratch);
  const tarball = join(scratch, readdirSync(scratch)[0] ?? '');
  for (const source of [tarball, `git+${pathToFileURL(resolve('.')).href}`]) {
    const folder = mkdtempSync(join(scratch, 'user-'));
    writeFileSync(join(folder, 'package.json'), '{}');
    run(folder, 'npm', 'install', '--loglevel', 'error', source);
    run(folder, 'npx', '--no', 'baubilanz', 'init');
    assert.equal(
      JSON.parse(run(folder, 'npx', '--no', 'baubilanz', 'check', 'building.yaml', '--json')).verdict,
      'pass',
    );
    assert.match(run(folder, process.execPath, '--eval', LIBRARY_CALL), /^enev-/);
    writeFileSync(join(folder, 'use.mts'), USER_PROGRAM);
    run(folder, process.execPath, resolve('node_modules/typescript/bin/tsc'), ...TYPE_CHECK);
    console.log(`installs and works from ${source === tarball ? 'the tarball' : 'git'}`);
  }
} finally {
  rmSync(scratch, { recursive: true, force: true });
}
