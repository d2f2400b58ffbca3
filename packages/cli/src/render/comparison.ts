import type { Comparison, Difference, Language, Result, ResultCheck } from '@baubilanz/kernel';
import { marginOf, nameOf, overallVerdictOf, slackOf, verdictOf } from './checks.js';
import { renderDiagnostic } from './diagnostics.js';
import { decimalsFor, fixed, printable, table, type Column } from './format.js';
import { WORDS } from './words.js';

const GRAVITY = ['fail', 'undetermined', 'pass', 'not-applicable'];

/** Of a check that runs on many parts, the one that decides. */
function closest(checks: readonly ResultCheck[]): ResultCheck | undefined {
  return checks.toSorted(
    (a, b) =>
      GRAVITY.indexOf(a.verdict) - GRAVITY.indexOf(b.verdict) ||
      (slackOf(a) ?? Infinity) - (slackOf(b) ?? Infinity) ||
      0,
  )[0];
}

/** Margins alone, as the limits of two editions may refer to different areas. */
function renderVerdicts(results: readonly Result[], language: Language): string {
  const words = WORDS[language];
  const rowOf = (check: ResultCheck): string => nameOf({ ...check, subject: undefined }, language);
  const applying = results.map(({ checks }) => checks.filter(({ verdict }) => verdict !== 'not-applicable'));
  const rows = Array.from(new Set(applying.flat().map(rowOf)), (row) => [
    row,
    ...applying.map((checks) => {
      const check = closest(checks.filter((candidate) => rowOf(candidate) === row));
      if (!check) return '';
      const margin = marginOf(check, language);
      return [verdictOf(check, language), margin, margin && check.subject].filter(Boolean).join(' ');
    }),
  ]);
  return table(
    [[`${words.check}, ${words.margin}`], ...results.map(({ edition }): Column => [edition])],
    [[words.verdict, ...results.map((result) => overallVerdictOf(result, language))], ...rows],
  );
}

function renderQuantities({ results, quantities }: Comparison, language: Language): string {
  const words = WORDS[language];
  return table(
    [[words.figure], ...results.map(({ edition }): Column => [edition, 'right']), [words.unit]],
    quantities.map(({ label, values, unit }) => {
      const decimals = decimalsFor(Math.max(...values.map((value) => Math.abs(value ?? 0))));
      return [
        label,
        ...values.map((value) => (value === null ? words.undetermined : fixed(value, decimals, language))),
        unit,
      ];
    }),
  );
}

/** A row for each cause and a column for each quantity; every column adds up to its last row. */
function renderCauses(differences: readonly Difference[], language: Language): string {
  const words = WORDS[language];
  const signed = (amount = 0): string => {
    const size = fixed(Math.abs(amount), 0, language);
    return size === '0' ? '·' : `${amount < 0 ? '−' : '+'}${size}`;
  };
  const causes = new Map(
    differences
      .flatMap((difference) => difference.causes)
      .toSorted((a, b) => Math.abs(b.amount) - Math.abs(a.amount))
      .map(({ id, label }) => [id, label]),
  );
  const [{ from, to } = { from: '', to: '' }] = differences;
  const units = [...new Set(differences.map(({ unit }) => unit))].join(', ');
  return table(
    [[`${from} → ${to}, ${units}`], ...differences.map(({ label }): Column => [label, 'right'])],
    [
      ...Array.from(causes, ([id, label]) => [
        label,
        ...differences.map((difference) => signed(difference.causes.find((cause) => cause.id === id)?.amount)),
      ]),
      [words.remainder, ...differences.map(({ remainder }) => signed(remainder))],
      [words.difference, ...differences.map(({ difference }) => signed(difference))],
    ],
  );
}

/** Verdicts, then the physical quantities, then why they differ from the first edition's. */
export function renderComparison(comparison: Comparison, heading: string, language: Language): string {
  const { results, quantities, differences, diagnostics } = comparison;
  return [
    printable(heading),
    renderVerdicts(results, language),
    quantities.length > 0 ? renderQuantities(comparison, language) : '',
    ...Array.from(new Set(differences.map(({ to }) => to)), (edition) =>
      renderCauses(
        differences.filter(({ to }) => to === edition),
        language,
      ),
    ),
    diagnostics.map((diagnostic) => renderDiagnostic(diagnostic, language)).join('\n'),
  ]
    .filter(Boolean)
    .join('\n\n');
}
