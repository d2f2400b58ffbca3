// The section of the validation page on how well the rules are known.
import { groupBy, markdownTable } from './validation-common.js';

/** @typedef {import('@baubilanz/testkit').ReachedRule} ReachedRule */

const LEVELS = ['text', 'reproduced', 'secondary', 'unconfirmed'];
const OTHER = 'Other sources and our own assumptions';

/** @type {[name: string, clause: RegExp][]} */
const STANDARDS = [
  ['ISO and EN', /^(DIN )?(EN|ISO) /],
  ['DIN 4108-2 and -3', /^DIN 4108/],
  ['DIN V 4108-6', /^DIN V 4108-6/],
  ['DIN V 4701-10', /^DIN V 4701/],
  ['DIN V and DIN/TS 18599', /^DIN( V|\/TS) 18599/],
  ['EnEV and EEWärmeG', /^(EnEV|EEWärmeG|Auslegung)/],
  ['GEG and GModG', /^(GEG|GModG)/],
  ['Federal rules for existing buildings', /^(Regeln|Bekanntmachung)/],
  ['OIB-RL 6 and its guide', /^OIB/],
  ['ÖNORM, and our stand-ins for it', /^(In place of |Stand-in for )?ÖNORM/],
];

/** @type {(rule: ReachedRule) => string} */
const standardOf = ({ clause }) => STANDARDS.find(([, pattern]) => pattern.test(clause))?.[0] ?? OTHER;

/** @type {(name: string, rules: readonly ReachedRule[]) => (string | number)[]} */
const rowOf = (name, rules) => [
  name,
  rules.length,
  ...LEVELS.map((level) => {
    const count = rules.filter(({ evidence }) => evidence === level).length;
    return count === 0 ? '' : `${Math.round((100 * count) / rules.length) || '< 1'} %`;
  }),
];

/**
 * @param {import('@baubilanz/testkit').Audit} audit
 * @returns {string[]}
 */
export function evidenceSection({ reached }) {
  const groups = groupBy(reached, standardOf);
  const rows = [...STANDARDS.map(([name]) => name), OTHER].map((name) => rowOf(name, groups.get(name) ?? []));
  return [
    '## Evidence',
    `A rule is read in the law or standard (\`text\`), gives published results (\`reproduced\`), is stated by a third party
(\`secondary\`), or is checked by nothing yet (\`unconfirmed\`).`,
    `Counted is every formula, constant, table and marked assumption in the explanations of the example buildings, under
every edition and method that accepts them, and of the first case of each row above. Each counts once by its label,
symbol, clause and level, under the source that its clause names first. So a table counts once for each clause and
level among the rows that were read, and a rule that several editions cite counts for each. What none of these documents
reaches is not counted, and no rule is weighted by its effect.`,
    markdownTable(['Source', 'Rules:', ...LEVELS.map((level) => `${level}:`)], [...rows, rowOf('All', reached)]),
  ];
}
