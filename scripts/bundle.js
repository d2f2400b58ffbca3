// Builds the root package: the command and the library with every pack inside, so that it installs by itself.
import { cpSync, mkdirSync, readdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { dirname, join, relative, sep } from 'node:path';
import { build } from 'esbuild';
import ts from 'typescript';

const TYPES = join('dist', 'types');

/** @type {import('esbuild').BuildOptions} */
const shared = { outdir: 'dist', bundle: true, format: 'esm', target: 'es2023', charset: 'utf8', metafile: true };

/**
 * The packs' own declarations, with imports of each other turned into relative paths.
 * @returns {void}
 */
function copyTypes() {
  for (const name of readdirSync('packages').filter((name) => name !== 'cli')) {
    cpSync(join('packages', name, TYPES), join(TYPES, name), { recursive: true });
  }
  const entry = ts.transpileDeclaration(readFileSync('src/index.ts', 'utf8'), {});
  writeFileSync(join(TYPES, 'index.d.ts'), entry.outputText);
  for (const file of readdirSync(TYPES, { recursive: true, encoding: 'utf8' }).filter((name) =>
    name.endsWith('.d.ts'),
  )) {
    const path = join(TYPES, file);
    const local = readFileSync(path, 'utf8').replace(
      /(['"])@baubilanz\/([\w-]+)(?:\/(internal))?\1/g,
      (_, quote, name, entry = 'index') => {
        const target = relative(dirname(path), join(TYPES, name, `${entry}.js`)).replaceAll(sep, '/');
        return `${quote}./${target}${quote}`;
      },
    );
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
