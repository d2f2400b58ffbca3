// A pack author's way: a package outside the checkout is installed, tested, and loaded by the command.
import assert from 'node:assert/strict';
import { spawnSync } from 'node:child_process';
import { cpSync, readFileSync } from 'node:fs';
import { basename, join } from 'node:path';
import { install, run, userWith } from './user.js';

/**
 * @param {string} folder
 * @param {string[]} args
 * @returns {any} the JSON that it prints, whatever the verdict
 */
function command(folder, ...args) {
  const { stdout, stderr } = spawnSync('npx', ['--no', 'baubilanz', ...args, '--json'], {
    cwd: folder,
    encoding: 'utf8',
  });
  assert.ok(stdout, stderr);
  return JSON.parse(stdout);
}

/**
 * @param {string} scratch
 * @param {string} folder
 * @param {string} pack
 * @returns {string}
 */
function use(scratch, folder, pack) {
  install(scratch, join(folder, pack));
  run(join(folder, pack), 'npm', 'test', '--if-present');
  const result = command(folder, 'check', 'house.json', '--plugin', `./${pack}`, '--edition', pack);
  assert.equal(result.edition, pack, JSON.stringify(result.diagnostics));
  assert.match(result.verdict, /^(pass|fail)$/);
  return `verdict ${result.verdict}`;
}

/** @type {import('../check-install.js').Paths} */
export const authoringPaths = {
  'new pack from init --pack': (scratch) => {
    const folder = userWith(scratch, 'baubilanz');
    run(folder, 'npx', '--no', 'baubilanz', 'init', '--pack', 'my-pack');
    assert.match(readFileSync(join(folder, 'my-pack/package.json'), 'utf8'), /"test":/);
    return use(scratch, folder, 'my-pack');
  },
  'copy of examples/local-rule': (scratch) => {
    const folder = userWith(scratch, 'baubilanz');
    const filter = (/** @type {string} */ path) => basename(path) !== 'node_modules';
    cpSync('examples/local-rule', join(folder, 'local-rule'), { recursive: true, filter });
    return use(scratch, folder, 'local-rule');
  },
};
