import { fileURLToPath } from 'node:url';
import { defineConfig } from 'vitest/config';

const here = fileURLToPath(new URL('.', import.meta.url));

// Tests run against the sources, as the paths in tsconfig.json do for the type checker.
export default defineConfig({
  resolve: {
    alias: [
      { find: /^baubilanz$/, replacement: `${here}src/index.ts` },
      { find: /^@baubilanz\/([\w-]+)\/internal$/, replacement: `${here}packages/$1/src/internal.ts` },
      {
        find: /^@baubilanz\/([\w-]+)\/(cases|descriptions|supplements)$/,
        replacement: `${here}packages/$1/src/$2/index.ts`,
      },
      { find: /^@baubilanz\/([\w-]+)\/([\w-]+)$/, replacement: `${here}packages/$1/src/editions/$2/index.ts` },
      { find: /^@baubilanz\/([\w-]+)$/, replacement: `${here}packages/$1/src/index.ts` },
    ],
  },
  test: {
    include: ['test/**/*.test.ts', 'packages/*/test/**/*.test.ts'],
    // The time limit only catches a hang; speed belongs to the benchmark.
    testTimeout: 120_000,
    // The packs hold no state, and importing them anew for each file would take longer than the tests.
    isolate: false,
    maxWorkers: '100%',
  },
});
