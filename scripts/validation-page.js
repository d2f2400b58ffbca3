import { cases as din4108 } from '@baubilanz/std-din4108/cases';
import { cases as enev } from '@baubilanz/std-enev/cases';
import { cases as geg } from '@baubilanz/std-geg/cases';
import { cases as iso } from '@baubilanz/std-iso/cases';
import { cases as oib } from '@baubilanz/std-oib/cases';
import { auditPack, runCases } from '@baubilanz/testkit';
import { allPlugins, createEngine } from 'baubilanz';
import { benchmarkSection } from './validation-benchmarks.js';
import { caseSection, seriesOf } from './validation-cases.js';
import { examples, groupBy, markdownTable } from './validation-common.js';
import { evidenceSection } from './validation-evidence.js';

const INTRODUCTION = `# Validation

\`npm run validation\` generates this page from the cases that ship with the packs, and
[\`baubilanz verify\`](testkit.md#verifying-an-installation) replays them on your installation. They were transcribed by
a model. Agreement with other programs shows consistency, not conformity with a standard, and a case to which a constant
was fitted proves nothing by itself.

Single procedures are compared with further sources, some with far larger deviations than those below. The pages on
[the methods](validation-methods.md), [DIN V 18599](validation-germany.md) and [Austria](validation-austria.md) have
those comparisons, and the causes.`;

export const cases = [...iso, ...din4108, ...enev, ...geg, ...oib];

/** @type {() => import('@baubilanz/testkit').Audit} */
export const auditEditions = () =>
  auditPack({
    plugins: allPlugins,
    documents: examples(),
    cases: [...groupBy(cases, seriesOf).values()].flatMap((series) => series.slice(0, 1)),
  });

/**
 * @param {import('baubilanz').Engine} engine
 * @returns {string[]}
 */
function interpretationSection(engine) {
  const rows = engine
    .interpretations()
    .toSorted((one, other) => one.id.localeCompare(other.id, 'en'))
    .map(({ id, label, clause, options: [usual, ...others] }) => [
      `\`${id}\``,
      label,
      clause,
      `\`${usual}\``,
      others.map((option) => `\`${option}\``).join(', '),
    ]);
  return [
    '## Interpretations',
    'Where a text can be read in several ways, a document may choose under `interpretations`. A result lists those it used.',
    markdownTable(['Id', 'Question', 'Clause', 'Default', 'Other options'], rows),
  ];
}

/**
 * @param {import('@baubilanz/testkit').Audit} audit
 * @returns {string}
 */
export function validationPage(audit) {
  const engine = createEngine({ plugins: allPlugins });
  const blocks = [
    INTRODUCTION,
    ...caseSection(runCases(engine, cases)),
    ...benchmarkSection(engine),
    ...evidenceSection(audit),
    ...interpretationSection(engine),
  ];
  return `${blocks.join('\n\n')}\n`;
}
