// Builds the package in the working directory: one module for each of its exports, and the type declarations.
import { execFileSync } from 'node:child_process';
import { readFileSync, rmSync } from 'node:fs';
import { createRequire } from 'node:module';
import { build } from 'esbuild';

/** @type {{ exports: Record<string, { default: string }> }} */
const manifest = JSON.parse(readFileSync('package.json', 'utf8'));

rmSync('dist', { recursive: true, force: true });
await build({
  entryPoints: Object.values(manifest.exports).map((target) =>
    target.default.replace('dist', 'src').replace(/\.js$/, '.ts'),
  ),
  outbase: 'src',
  outdir: 'dist',
  tsconfig: 'tsconfig.build.json',
  bundle: true,
  splitting: true,
  packages: 'external',
  format: 'esm',
  platform: 'neutral',
  target: 'es2023',
  charset: 'utf8',
});
execFileSync(
  process.execPath,
  [createRequire(import.meta.url).resolve('typescript/bin/tsc'), '-p', 'tsconfig.build.json'],
  { stdio: 'inherit' },
);
