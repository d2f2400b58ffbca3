import { fileURLToPath } from 'node:url';
import { defineConfig } from 'vitest/config';

const here = fileURLToPath(new URL('.', import.meta.url));

// Tests run against the sources, as the paths in tsconfig.json do for the type checker.
export default defineConfig({
  resolve: {
    alias: [
      { find: /^baubilanz$/, replacement: `${here}src/index.ts` },
      { find: /^@baubilanz\/([\w-]+)\/internal$/, replacement: `${here}packages/$1/src/internal.ts` },
      { find: /^@baubilanz\/([\w-]+)\/(cases|supplements)$/, replacement: `${here}packages/$1/src/$2/index.ts` },
      { find: /^@baubilanz\/([\w-]+)\/([\w-]+)$/, replacement: `${here}packages/$1/src/editions/$2/index.ts` },
      { find: /^@baubilanz\/([\w-]+)$/, replacement: `${here}packages/$1/src/index.ts` },
    ],
  },
  // The time limit only catches a hang; speed belongs to the benchmark.
  test: { include: ['test/**/*.test.ts', 'packages/*/test/**/*.test.ts'], testTimeout: 120_000 },
});
