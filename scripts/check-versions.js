// Shows on a scratch clone, with local tags and no remote, which packages `lerna version` bumps after a change.
import assert from 'node:assert/strict';
import { appendFileSync, mkdtempSync, rmSync, symlinkSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join, resolve } from 'node:path';
import { run } from './install/user.js';
import { workspaces } from './workspaces.js';

const LERNA = resolve('node_modules/lerna/dist/cli.js');
const clone = mkdtempSync(join(tmpdir(), 'baubilanz-versions-'));
const git = (/** @type {string[]} */ ...args) => run(clone, 'git', ...args);

/**
 * @param {string} pack
 * @returns {string[]} the packages that have a new version after a change to this one
 */
function releaseAfterChanging(pack) {
  const before = new Map(workspaces(clone).map(({ name, version }) => [name, version]));
  appendFileSync(join(clone, 'packages', pack, 'src/index.ts'), '// A change.\n');
  git('commit', '--all', '--message', `Change ${pack}`);
  run(clone, process.execPath, LERNA, 'version', 'patch', '--yes', '--no-push', '--ignore-scripts');
  const bumped = workspaces(clone).filter(({ name, version }) => version !== before.get(name));
  console.log(`a change to ${pack} releases ${bumped.map(({ name, version }) => `${name}@${version}`).join(', ')}`);
  return bumped.map(({ name }) => name.replace('@baubilanz/', ''));
}

try {
  run('.', 'git', 'clone', '--no-tags', '.', clone);
  git('checkout', '-B', 'main');
  git('remote', 'remove', 'origin');
  git('config', 'user.name', 'Scratch');
  git('config', 'user.email', 'scratch@example.invalid');
  // Lerna would have npm renew the lock file, which may ask a registry; the versions do not depend on it.
  git('rm', 'package-lock.json');
  git('commit', '--message', 'Drop the lock file');
  symlinkSync(resolve('node_modules'), join(clone, 'node_modules'));
  appendFileSync(join(clone, '.git/info/exclude'), 'node_modules\n');
  for (const { name, version } of workspaces(clone)) git('tag', '--message', 'Release', `${name}@${version}`);

  assert.deepEqual(releaseAfterChanging('std-oib'), ['std-oib']);
  assert.deepEqual(releaseAfterChanging('std-de'), ['std-de', 'std-enev', 'std-geg']);
} finally {
  rmSync(clone, { recursive: true, force: true });
}
