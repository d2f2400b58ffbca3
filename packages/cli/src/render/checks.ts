import type { ComponentResult, Language, ResultCheck } from '@baubilanz/kernel';
import { decimalsFor, fixed, list, table, type Column } from './format.js';
import { WORDS } from './words.js';

const MOST_DECIMALS = 8;

/** How far inside its limit a figure lies, in per cent of the limit. Negative means beyond it. */
export function slackOf({ actual, limit, bound }: ResultCheck): number | undefined {
  if (actual === undefined || !limit) return undefined;
  return (100 * (bound === 'minimum' ? actual - limit : limit - actual)) / Math.abs(limit);
}

export function marginOf(check: ResultCheck, language: Language): string {
  const percent = slackOf(check);
  if (percent === undefined) return '';
  return `${percent < -1e-9 ? '−' : '+'}${fixed(Math.abs(percent), 1, language)} %`;
}

function figuresOf(
  { actual, limit, bound, verdict }: ResultCheck,
  language: Language,
): [actual: string, limit: string] {
  let decimals = decimalsFor(limit ?? actual ?? 0);
  // A failed check never shows two equal numbers.
  while (verdict === 'fail' && decimals < MOST_DECIMALS && actual?.toFixed(decimals) === limit?.toFixed(decimals))
    decimals++;
  return [
    actual === undefined ? '' : fixed(actual, decimals, language),
    limit === undefined ? '' : `${bound === 'minimum' ? '≥' : '≤'} ${fixed(limit, decimals, language)}`,
  ];
}

export function nameOf({ label, part, subject, route }: ResultCheck, language: Language): string {
  const name = `${part === undefined ? '' : `[${part}] `}${label}${subject === undefined ? '' : `: ${subject}`}`;
  return route === undefined ? name : `${name} (${WORDS[language].route} ${route})`;
}

export function verdictOf(
  { verdict, provisional }: Pick<ResultCheck, 'verdict' | 'provisional'>,
  language: Language,
): string {
  const words = WORDS[language];
  return provisional ? `${words[verdict]} (${words.provisional})` : words[verdict];
}

export function renderChecks(checks: readonly ResultCheck[], language: Language): string {
  const words = WORDS[language];
  const rows = checks.map((check) => [
    nameOf(check, language),
    ...figuresOf(check, language),
    check.unit,
    marginOf(check, language),
    check.clause,
    verdictOf(check, language),
  ]);
  const columns: Column[] = [
    [words.check],
    [words.value, 'right'],
    [words.limit, 'right'],
    [words.unit],
    [words.margin, 'right'],
    [words.clause],
    [words.verdict],
  ];
  const filled = (_: unknown, column: number): boolean => rows.some((row) => row[column] !== '');
  return table(
    columns.filter(filled),
    rows.map((row) => row.filter(filled)),
  );
}

export function overallVerdictOf({ verdict, checks }: ComponentResult, language: Language): string {
  const provisional = checks.some((check) => check.provisional && check.verdict === verdict);
  return verdictOf({ verdict, provisional }, language);
}

/** The verdict, with what is still open beside it. */
export function renderVerdict(result: ComponentResult, language: Language): string {
  const words = WORDS[language];
  const open = new Set(result.checks.filter((check) => check.verdict === 'undetermined').map(({ label }) => label));
  return `${words.verdict}: ${overallVerdictOf(result, language)}${open.size > 0 ? `\n${words.stillOpen}: ${[...open].join(', ')}` : ''}`;
}

/** What each open check lacks, where no warning says it already. */
export function renderLacking(checks: readonly ResultCheck[], language: Language): string[] {
  const lines = checks
    .filter(({ verdict }) => verdict === 'undetermined')
    .flatMap(({ label, reasons = [] }) =>
      reasons
        .filter(({ severity, path }) => severity === 'info' && path !== '')
        .map(({ message }) => `${label}: ${message}`),
    );
  return list(WORDS[language].lacking, [...new Set(lines)]);
}
