// Builds the package in the working directory: one module for each source module, so that a vendor's bundler can drop
// those that are not used, and the type declarations.
import { execFileSync } from 'node:child_process';
import { rmSync } from 'node:fs';
import { createRequire } from 'node:module';
import { build } from 'esbuild';

/**
 * Leaves every import as it is, except that the fields imported from package.json are written in place.
 * @type {import('esbuild').Plugin}
 */
const separateModules = {
  name: 'separate-modules',
  setup(builder) {
    builder.onResolve({ filter: /./ }, ({ kind, path }) =>
      kind === 'entry-point' || path.endsWith('.json') ? undefined : { path, external: true },
    );
  },
};

rmSync('dist', { recursive: true, force: true });
await build({
  entryPoints: ['src/**/*.ts'],
  outbase: 'src',
  outdir: 'dist',
  tsconfig: 'tsconfig.build.json',
  bundle: true,
  plugins: [separateModules],
  format: 'esm',
  platform: 'neutral',
  target: 'es2023',
  charset: 'utf8',
});
// `npm run typecheck` checks the sources once, for all packages.
execFileSync(
  process.execPath,
  [createRequire(import.meta.url).resolve('typescript/bin/tsc'), '-p', 'tsconfig.build.json', '--noCheck'],
  { stdio: 'inherit' },
);
