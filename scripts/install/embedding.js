// The kernel and one pack, as a vendor embeds them.
import assert from 'node:assert/strict';
import { gzipSync } from 'node:zlib';
import { buildSync } from 'esbuild';
import { allPlugins, createEngine } from 'baubilanz';
import { entriesOf, workspaces } from '../workspaces.js';
import { inBrowser } from './browser.js';
import { installedIn, runProgram, timberHouse, typeCheck, userWith } from './user.js';

const MOST_BYTES = 150_000;
// A shared formula may cite an ÖNORM beside a DIN standard; data comes with the guideline, a state or a plant standard.
const AUSTRIAN = /.{0,30}(OIB-|Vorarlberg|H 505\d).{0,30}/;

const IMPORTS = `import { createEngine } from '@baubilanz/kernel';
import { enev2009 as plugin } from '@baubilanz/std-enev/2009';
`;
const REQUIRES = `const { createEngine } = require('@baubilanz/kernel');
const { enev2009: plugin } = require('@baubilanz/std-enev/2009');
`;
const AUSTRIAN_IMPORTS = `import { createEngine } from '@baubilanz/kernel';
import { oib2023 as plugin } from '@baubilanz/std-oib/2023';
`;
const TYPED_USE = `${IMPORTS}import type { BuildingDocument, KnownEditions, Result } from '@baubilanz/kernel';
declare const house: BuildingDocument;
const result: Result = createEngine({ plugins: [plugin] }).check(house);
// @ts-expect-error The types are real, not any.
result.nothing;
// @ts-expect-error The same for documents.
house.nothing;
const declaredByThePack: keyof KnownEditions = 'enev-2009';
`;

/** @param {string} edition */
const proofUnder = (edition, jitless = false) =>
  `createEngine({ plugins: [plugin], jitless: ${jitless} }).check(${JSON.stringify(timberHouse)}, { edition: '${edition}' })`;
/** @param {string} edition */
const printedProof = (edition) => `console.log(JSON.stringify(${proofUnder(edition)}));`;

/**
 * The root package, with every pack loaded, gives the figures to expect.
 * @param {import('baubilanz').Result} result
 * @param {string} edition
 * @returns {void}
 */
function assertProof(result, edition) {
  const expected = createEngine({ plugins: allPlugins }).check(timberHouse, { edition });
  assert.equal(result.verdict, expected.verdict);
  const main = edition.startsWith('oib') ? ['hwbRefRk'] : ['specificPrimaryEnergy', 'specificTransmissionLoss'];
  for (const id of new Set(['heatingDemand', ...main, ...Object.keys(result.values)])) {
    const [found, wanted] = [result, expected].map(({ values }) => Number(values[id]?.value));
    assert.ok(
      Math.abs(Number(found) - Number(wanted)) <= 1e-12 * Math.abs(Number(wanted)),
      `${id} is ${found}, not ${wanted}`,
    );
  }
}

/** @type {string | undefined} */
let germanFolder;
/** @param {string} scratch */
const german = (scratch) => (germanFolder ??= userWith(scratch, '@baubilanz/std-enev'));

/**
 * @param {string} folder
 * @param {string} contents
 * @returns {string}
 */
function bundled(folder, contents) {
  const { outputFiles } = buildSync({
    stdin: { contents, resolveDir: folder },
    absWorkingDir: folder,
    bundle: true,
    minify: true,
    format: 'esm',
    charset: 'utf8',
    write: false,
  });
  return outputFiles.map(({ text }) => text).join('');
}

/** @type {import('../check-install.js').Paths} */
export const embeddingPaths = {
  'kernel and std-enev by import': (scratch) => {
    assert.doesNotMatch(installedIn(german(scratch)).join(' '), /cli|std-geg|std-oib/);
    assertProof(runProgram(german(scratch), 'proof.mjs', IMPORTS + printedProof('enev-2009')), 'enev-2009');
  },
  'kernel and std-enev by require': (scratch) =>
    assertProof(runProgram(german(scratch), 'proof.cjs', REQUIRES + printedProof('enev-2009')), 'enev-2009'),
  'kernel and std-enev under strict types': (scratch) => typeCheck(german(scratch), TYPED_USE),
  'kernel and std-enev in a browser under a strict policy': async (scratch) => {
    const script = bundled(german(scratch), `${IMPORTS}globalThis.result = ${proofUnder('enev-2009', true)};`);
    const { value, faults } = await inBrowser(script, 'globalThis.result');
    assert.deepEqual(faults, []);
    assertProof(value, 'enev-2009');
  },
  'bundle of kernel and enev-2009': (scratch) => {
    const script = bundled(german(scratch), `${IMPORTS}export { createEngine, plugin };`);
    const bytes = gzipSync(script, { level: 9 }).length;
    const size = `${bytes} bytes gzip, of at most ${MOST_BYTES}`;
    const austrian = AUSTRIAN.exec(script);
    assert.ok(!austrian, `${size}; holds Austrian data: ${austrian?.[0]}`);
    assert.ok(bytes <= MOST_BYTES, size);
    return size;
  },
  'std-oib without a German pack': (scratch) => {
    const folder = userWith(scratch, '@baubilanz/std-oib');
    assert.deepEqual(installedIn(folder), ['kernel', 'std-iso', 'std-oib']);
    assertProof(runProgram(folder, 'proof.mjs', AUSTRIAN_IMPORTS + printedProof('oib-2023')), 'oib-2023');
  },
  'every entry of every package': (scratch) => {
    const folder = userWith(scratch, ...workspaces().map(({ name }) => name));
    const entries = workspaces().flatMap((workspace) => entriesOf(workspace).map(({ specifier }) => specifier));
    const program = `console.log(${JSON.stringify(entries)}.map((entry) => require(entry)).length);`;
    return `${runProgram(folder, 'entries.cjs', program)} entries`;
  },
};
