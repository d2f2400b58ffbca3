// A new user's folder outside the checkout, with our packages taken from tarballs only.
import assert from 'node:assert/strict';
import { spawnSync } from 'node:child_process';
import { mkdtempSync, readdirSync, readFileSync, writeFileSync } from 'node:fs';
import { join, resolve } from 'node:path';
import { parse } from 'yaml';
import { packageIn, workspaces } from '../workspaces.js';

const OURS = new Map([packageIn('.'), ...workspaces()].map((workspace) => [workspace.name, workspace]));
// With no registry for the scope, a missing tarball is an error and never a download. npm asks for the
// optional test kit too, and would retry for minutes.
const INSTALL = [
  'install',
  '--no-save',
  '--no-audit',
  '--no-fund',
  '--prefer-offline',
  '--@baubilanz:registry=file:///',
  '--fetch-retries=0',
];
const RESOLUTIONS = { nodenext: 'nodenext', bundler: 'preserve' };

export const timberHouse = parse(readFileSync('examples/buildings/timber-house.yaml', 'utf8'), { merge: true });

/**
 * @param {string} cwd
 * @param {string} command
 * @param {string[]} args
 * @returns {string} what it printed; throws unless it succeeds
 */
export function run(cwd, command, ...args) {
  const { status, stdout, stderr, error } = spawnSync(command, args, { cwd, encoding: 'utf8', maxBuffer: 2 ** 26 });
  assert.ok(status === 0, `${[command, ...args].join(' ')}\n${error ?? stdout + stderr}`);
  return stdout;
}

/**
 * @param {string} scratch
 * @returns {void}
 */
export function packAll(scratch) {
  run(
    '.',
    'npm',
    'pack',
    '--ignore-scripts',
    '--workspaces',
    '--include-workspace-root',
    '--pack-destination',
    scratch,
  );
}

/**
 * Our packages among `names`, with those of ours that they need.
 * @param {string[]} names
 * @param {Set<string>} all
 * @returns {Set<string>}
 */
function withNeeded(names, all = new Set()) {
  for (const name of names) {
    const workspace = OURS.get(name);
    if (!workspace || all.has(name)) continue;
    const needed = Object.keys({ ...workspace.dependencies, ...workspace.peerDependencies });
    withNeeded(
      needed.filter((other) => !workspace.peerDependenciesMeta?.[other]?.optional),
      all.add(name),
    );
  }
  return all;
}

/**
 * Installs what the folder's manifest names, and `sources`: names of our packages, or addresses.
 * @param {string} scratch where the tarballs are
 * @param {string} folder
 * @param {string[]} sources
 * @returns {void}
 */
export function install(scratch, folder, ...sources) {
  const { dependencies, devDependencies, peerDependencies } = packageIn(folder);
  const named = Object.keys({ ...dependencies, ...devDependencies, ...peerDependencies });
  const tarballs = [...withNeeded([...named, ...sources])].map((name) =>
    join(scratch, `${name.replace('@', '').replace('/', '-')}-${OURS.get(name)?.version}.tgz`),
  );
  run(folder, 'npm', ...INSTALL, ...tarballs, ...sources.filter((source) => !OURS.has(source)));
}

/**
 * @param {string} scratch
 * @param {string[]} sources
 * @returns {string} a new folder with the timber house in `house.json`
 */
export function userWith(scratch, ...sources) {
  const folder = mkdtempSync(join(scratch, 'user-'));
  writeFileSync(join(folder, 'package.json'), '{}');
  writeFileSync(join(folder, 'house.json'), JSON.stringify(timberHouse));
  install(scratch, folder, ...sources);
  return folder;
}

/**
 * @param {string} folder
 * @returns {string[]}
 */
export function installedIn(folder) {
  return readdirSync(join(folder, 'node_modules/@baubilanz'));
}

/**
 * @param {string} folder
 * @param {string} file
 * @param {string} code prints JSON
 * @returns {any}
 */
export function runProgram(folder, file, code) {
  writeFileSync(join(folder, file), code);
  return JSON.parse(run(folder, process.execPath, file));
}

/**
 * Checks the program and all declarations that it reaches, as ES module and as CommonJS, under both resolutions.
 * @param {string} folder
 * @param {string} code
 * @returns {void}
 */
export function typeCheck(folder, code) {
  const files = ['use.mts', 'use.cts'];
  for (const file of files) writeFileSync(join(folder, file), code);
  for (const [resolution, module] of Object.entries(RESOLUTIONS)) {
    const options = [
      '--noEmit',
      '--strict',
      '--target',
      'es2023',
      '--module',
      module,
      '--moduleResolution',
      resolution,
    ];
    run(folder, process.execPath, resolve('node_modules/typescript/bin/tsc'), ...options, ...files);
  }
}
