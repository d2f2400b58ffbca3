// Builds the root package: the command and the library with every pack inside, so that it installs by itself.
import { cpSync, mkdirSync, readdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { basename, dirname, join, relative, sep } from 'node:path';
import { build } from 'esbuild';
import ts from 'typescript';
import { entriesOf, workspaces } from './workspaces.js';

const TYPES = join('dist', 'types');

/** @type {import('esbuild').BuildOptions} */
const shared = { outdir: 'dist', bundle: true, format: 'esm', target: 'es2023', charset: 'utf8', metafile: true };

/**
 * The entry's declarations. They import every pack that the entry does, since a pack adds its ids to the kernel's types.
 * @returns {string}
 */
function entryTypes() {
  const source = readFileSync('src/index.ts', 'utf8');
  const imported = new Set(ts.preProcessFile(source).importedFiles.map(({ fileName }) => fileName));
  const packs = [...imported].filter((name) => name.startsWith('@baubilanz/')).map((name) => `import '${name}';\n`);
  return packs.join('') + ts.transpileDeclaration(source, {}).outputText;
}

/**
 * The packs' own declarations, with their imports and augmentations of each other turned into relative paths.
 * @returns {void}
 */
function copyTypes() {
  /** @type {Map<string, string>} */
  const copies = new Map();
  for (const workspace of workspaces().filter(({ name }) => name !== '@baubilanz/cli')) {
    const [from, to] = [join(workspace.folder, TYPES), join(TYPES, basename(workspace.folder))];
    cpSync(from, to, { recursive: true });
    for (const { specifier, types } of entriesOf(workspace)) {
      copies.set(specifier, join(to, relative(from, types)).replace(/\.d\.ts$/, '.js'));
    }
  }
  writeFileSync(join(TYPES, 'index.d.ts'), entryTypes());
  for (const file of readdirSync(TYPES, { recursive: true, encoding: 'utf8' }).filter((name) =>
    name.endsWith('.d.ts'),
  )) {
    const path = join(TYPES, file);
    const local = readFileSync(path, 'utf8').replace(/(['"])(@baubilanz\/[\w/-]+)\1/g, (found, quote, specifier) => {
      const copy = copies.get(specifier);
      return copy ? `${quote}./${relative(dirname(path), copy).replaceAll(sep, '/')}${quote}` : found;
    });
    writeFileSync(path, local);
  }
}

/**
 * The licences of the libraries that the bundles hold.
 * @param {string[]} inputs
 * @returns {string}
 */
function licencesOf(inputs) {
  const folders = new Set(inputs.flatMap((input) => /^.*node_modules\/(@[^/]+\/)?[^/]+/.exec(input)?.[0] ?? []));
  const texts = [...folders].sort().map((folder) => {
    const file = readdirSync(folder).find((name) => /^licen[cs]e/i.test(name));
    return `${folder.replace(/^.*node_modules\//, '')}\n\n${file ? readFileSync(join(folder, file), 'utf8') : 'See its package.json.'}`;
  });
  return texts.join('\n\n----\n\n');
}

rmSync('dist', { recursive: true, force: true });
mkdirSync(TYPES, { recursive: true });
const bundles = await Promise.all([
  build({ ...shared, entryPoints: ['src/index.ts'], platform: 'browser', external: ['zod'] }),
  build({
    ...shared,
    entryPoints: ['src/cli.ts'],
    platform: 'node',
    minify: true,
    // The CommonJS libraries in the bundle ask for Node's built-ins by `require`.
    banner: {
      js: "import { createRequire as nodeRequire } from 'node:module'; const require = nodeRequire(import.meta.url);",
    },
  }),
]);
copyTypes();
writeFileSync(
  join('dist', 'THIRD-PARTY-LICENSES.txt'),
  licencesOf(bundles.flatMap(({ metafile }) => Object.keys(metafile?.inputs ?? {}))),
);
