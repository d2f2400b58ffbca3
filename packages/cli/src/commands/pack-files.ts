import type { Language } from '@baubilanz/kernel';
import { dependencies, peerDependencies } from '../../package.json';
import { starter } from './starter.js';

/** The edition that a new pack amends, and where a program finds it. */
export interface Parent {
  readonly id: string;
  readonly country: string;
  readonly packageName: string;
  readonly exportName: string;
  readonly version: string;
  /** Of the shared physics, whose figures the sample rule reads. */
  readonly isoVersion: string;
}

function manifest(name: string, parent: Parent): string {
  const content = {
    name,
    version: '0.1.0',
    description: `An amendment of ${parent.id} for baubilanz`,
    type: 'module',
    main: 'index.js',
    exports: './index.js',
    files: ['index.js'],
    engines: { node: '>=20.19' },
    scripts: { test: 'node --test' },
    peerDependencies: { '@baubilanz/kernel': peerDependencies['@baubilanz/kernel'] },
    dependencies: { [parent.packageName]: `^${parent.version}`, '@baubilanz/std-iso': `^${parent.isoVersion}` },
    devDependencies: { '@baubilanz/testkit': dependencies['@baubilanz/testkit'], yaml: dependencies.yaml },
  };
  return `${JSON.stringify(content, undefined, 2)}\n`;
}

function edition(name: string, { country, packageName, exportName }: Parent): string {
  return `// @ts-check
import { atMost, check, table } from '@baubilanz/kernel';
import { ${exportName} } from '${packageName}';
import { elements } from '@baubilanz/std-iso';
import manifest from './package.json' with { type: 'json' };

/**
 * Name your clause, and raise the evidence to 'text' once you have read the rule there.
 * @type {import('@baubilanz/kernel').Definition}
 */
const rule = {
  en: 'U-value of the roof',
  de: 'U-Wert des Dachs',
  symbol: 'U_max',
  unit: 'W/(m²·K)',
  clause: '${name} § 1',
  evidence: 'unconfirmed',
};

const limits = table('${name}.limits', rule, { roof: 0.16 }, 'limit');

const roofs = check('${name}.roofs', { elements, limits }, ({ elements, limits }) =>
  elements
    .filter(({ surface, opening }) => surface.data.kind === 'roof' && !opening)
    .map(({ id, u }) => atMost({ ...rule, id: 'localRoof', decisive: true }, u, limits.rows.roof, id)),
);

export default ${exportName}.amend({
  id: '${name}',
  version: manifest.version,
  requires: { kernel: manifest.peerDependencies['@baubilanz/kernel'] },
  title: { en: '${name}', de: '${name}' },
  // Empty: it applies only by name. Otherwise such as [{ country: '${country}', state: '…', from: '2030-01-01' }].
  validity: [],
  provides: [limits, roofs],
});
`;
}

function test(name: string): string {
  return `import { readFileSync } from 'node:fs';
import { test } from 'node:test';
import { createEngine } from '@baubilanz/kernel';
import { assertCases, assertPack } from '@baubilanz/testkit';
import { parse } from 'yaml';
import pack from './index.js';

const house = parse(readFileSync(new URL('building.yaml', import.meta.url), 'utf8'), { merge: true });

/** @param {number} u */
const withRoof = (u) => ({
  ...house,
  surfaces: house.surfaces.map((surface) => (surface.id === 'roof' ? { ...surface, u } : surface)),
});

test('the rule gives the expected figures', () => {
  assertCases(createEngine({ plugins: [pack] }), [
    {
      id: 'roof at the limit',
      source: '${name} § 1',
      edition: '${name}',
      document: withRoof(0.16),
      expected: [
        { figure: 'checks.localRoof.roof.limit', value: 0.16 },
        { figure: 'checks.localRoof.roof.verdict', value: 'pass' },
      ],
    },
    {
      id: 'roof above the limit',
      source: '${name} § 1',
      edition: '${name}',
      document: withRoof(0.161),
      expected: [
        { figure: 'checks.localRoof.roof.verdict', value: 'fail' },
        { figure: 'verdict', value: 'fail' },
      ],
    },
  ]);
});

test('the pack keeps what every pack owes', () => {
  assertPack({ plugins: [pack], documents: [house] });
});
`;
}

function readme(name: string, parent: Parent): string {
  return `# ${name}

An edition for baubilanz. It inherits everything from \`${parent.id}\` and adds one made-up limit, for you to replace.

\`\`\`sh
npm install
npm test
npx baubilanz check building.yaml --plugin . --edition ${name}
npx baubilanz explain building.yaml checks.localRoof.roof.limit --plugin . --edition ${name}
npx baubilanz editions --diff ${parent.id} ${name} --plugin .
\`\`\`

| File            | Holds                                                       |
| --------------- | ----------------------------------------------------------- |
| \`index.js\`      | The edition: only what differs from its parent              |
| \`index.test.js\` | Expected figures as data, and the checks that any pack owes |
| \`building.yaml\` | A sample building                                           |
| \`package.json\`  | Its version, and the range of kernels that it works with    |

The guide is \`docs/plugins.md\` in the baubilanz repository.
`;
}

/** The files of a new pack, by name. */
export function packFiles(name: string, parent: Parent, language: Language): Record<string, string> {
  return {
    'package.json': manifest(name, parent),
    'index.js': edition(name, parent),
    'index.test.js': test(name),
    'building.yaml': starter(language),
    'README.md': readme(name, parent),
    '.gitignore': 'node_modules/\n',
  };
}
