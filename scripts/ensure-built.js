// Installs and builds whatever is missing or out of date. It runs before any dependency is there.
import { spawnSync } from 'node:child_process';
import { readdirSync, statSync } from 'node:fs';
import { join } from 'node:path';

/**
 * @param {string} path
 * @returns {number} when it, or anything in it, last changed; 0 if it does not exist
 */
function changed(path) {
  const status = statSync(path, { throwIfNoEntry: false });
  if (!status?.isDirectory()) return status?.mtimeMs ?? 0;
  return Math.max(status.mtimeMs, ...readdirSync(path).map((name) => changed(join(path, name))));
}

/**
 * Quiet unless it fails.
 * @param {string} command
 * @returns {void}
 */
function run(command) {
  console.error(`${command} …`);
  const { status, stdout, stderr } = spawnSync(command, { shell: true, encoding: 'utf8' });
  if (status === 0) return;
  console.error(stdout, stderr);
  process.exit(status ?? 1);
}

if (changed('package-lock.json') > changed('node_modules/.package-lock.json'))
  run('npm ci --ignore-scripts --include=dev');

const packages = readdirSync('packages').map((name) => join('packages', name));
const sources = [
  'src',
  'scripts',
  'package.json',
  'package-lock.json',
  ...packages.flatMap((folder) => [join(folder, 'src'), join(folder, 'package.json')]),
];
const unbuilt = packages.some((folder) => changed(join(folder, 'dist')) === 0);
if (unbuilt || Math.max(...sources.map(changed)) > changed('dist/types/index.d.ts')) run('npm run build');
