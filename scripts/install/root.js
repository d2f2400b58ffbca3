// The root package: the command and the library with every pack inside.
import assert from 'node:assert/strict';
import { resolve } from 'node:path';
import { pathToFileURL } from 'node:url';
import { run, runProgram, typeCheck, userWith } from './user.js';

const TYPED_USE = `import { allPlugins, createEngine, type EditionInfo, type KnownEditions } from 'baubilanz';
const editions: EditionInfo[] = createEngine({ plugins: allPlugins }).editions();
// @ts-expect-error The types are real, not any.
editions[0].nothing;
const declaredByThePacks: (keyof KnownEditions)[] = ['enev-2009', 'geg-2024', 'oib-2023'];
`;
const PROOF = `const { allPlugins, createEngine } = require('baubilanz');
console.log(JSON.stringify(createEngine({ plugins: allPlugins }).check(require('./house.json')).verdict));`;

/**
 * @param {string} folder
 * @returns {void}
 */
function use(folder) {
  run(folder, 'npx', '--no', 'baubilanz', 'init');
  assert.equal(JSON.parse(run(folder, 'npx', '--no', 'baubilanz', 'check', 'building.yaml', '--json')).verdict, 'pass');
  assert.equal(runProgram(folder, 'proof.cjs', PROOF), 'pass');
  run(folder, 'npx', '--no', 'baubilanz', 'verify');
  typeCheck(folder, TYPED_USE);
}

/** @type {import('../check-install.js').Paths} */
export const rootPaths = {
  'root package from its tarball': (scratch) => use(userWith(scratch, 'baubilanz')),
  'root package from git': (scratch) => use(userWith(scratch, `git+${pathToFileURL(resolve('.')).href}`)),
};
