import js from '@eslint/js';
import { defineConfig } from 'eslint/config';
import globals from 'globals';
import typescript from 'typescript-eslint';

// Imports point one way: law packs → method packs → std-iso → kernel. Each package may import these and no others.
const MAY_IMPORT = {
  kernel: [],
  testkit: ['kernel'],
  cli: ['kernel', 'testkit'],
  'std-iso': ['kernel'],
  'std-din4108': ['kernel', 'std-iso'],
  'std-din4701': ['kernel', 'std-iso'],
  'std-oib': ['kernel', 'std-iso'],
  'std-din18599': ['kernel', 'std-iso', 'std-din4108'],
  'std-de': ['kernel', 'std-iso', 'std-din4108', 'std-din4701', 'std-din18599'],
  'std-geg': ['kernel', 'std-iso', 'std-din4108', 'std-din4701', 'std-din18599', 'std-de'],
  'std-enev': ['kernel', 'std-iso', 'std-din4108', 'std-din4701', 'std-din18599', 'std-de'],
};

const layering = Object.entries(MAY_IMPORT).map(([name, allowed]) => ({
  files: [`packages/${name}/src/**`],
  rules: {
    'no-restricted-imports': [
      'error',
      {
        patterns: [
          {
            group: [
              'baubilanz',
              '@baubilanz/*',
              ...(allowed.includes('testkit') ? [] : ['!@baubilanz/testkit']),
              ...allowed.flatMap((other) => [`!@baubilanz/${other}`, `!@baubilanz/${other}/*`]),
            ],
            message: 'Imports point one way.',
          },
          ...(allowed.includes('testkit')
            ? []
            : [
                {
                  group: ['@baubilanz/testkit'],
                  allowTypeImports: true,
                  message: 'A pack takes only the type of its cases from the test kit.',
                },
              ]),
          { regex: '^\\.\\./.*(kernel|cli|std-[\\w-]+)/src/', message: 'Import other packages by name.' },
          ...(name === 'cli' ? [] : [{ regex: '^node:', message: 'Only the command may need Node.' }]),
        ],
      },
    ],
  },
}));

export default defineConfig(
  { ignores: ['**/dist/', '.nx/'] },
  js.configs.recommended,
  typescript.configs.recommended,
  { files: ['**/*.js', '**/test/**'], languageOptions: { globals: globals.node } },
  {
    files: ['src/**', 'packages/*/src/**'],
    extends: [typescript.configs.strictTypeChecked],
    languageOptions: { parserOptions: { project: './tsconfig.json', tsconfigRootDir: import.meta.dirname } },
    rules: {
      '@typescript-eslint/explicit-function-return-type': ['error', { allowExpressions: true }],
      '@typescript-eslint/restrict-template-expressions': ['error', { allowNumber: true }],
    },
  },
  layering,
);
