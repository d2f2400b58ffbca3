import type { Language, Result, ResultCheck } from '@baubilanz/kernel';
import { decimalsFor, fixed, table } from './format.js';
import { WORDS } from './words.js';

const MOST_DECIMALS = 8;

/** How far inside its limit a figure lies, as a share of the limit. Negative means beyond it. */
export function marginOf({ actual, limit, bound }: ResultCheck, language: Language): string {
  if (actual === undefined || !limit) return '';
  const percent = (100 * (bound === 'minimum' ? actual - limit : limit - actual)) / Math.abs(limit);
  return `${percent < -1e-9 ? '−' : '+'}${fixed(Math.abs(percent), 1, language)} %`;
}

export function figuresOf(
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

export function nameOf({ label, subject }: ResultCheck): string {
  return subject === undefined ? label : `${label}: ${subject}`;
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
    check.route === undefined ? nameOf(check) : `${nameOf(check)} (${words.route} ${check.route})`,
    ...figuresOf(check, language),
    check.unit,
    marginOf(check, language),
    check.clause,
    verdictOf(check, language),
  ]);
  return table(
    [
      [words.check],
      [words.value, 'right'],
      [words.limit, 'right'],
      [words.unit],
      [words.margin, 'right'],
      [words.clause],
      [words.verdict],
    ],
    rows,
  );
}

/** The verdict, with what is still open beside it. */
export function renderVerdict({ verdict, checks }: Result, language: Language): string {
  const words = WORDS[language];
  const provisional = checks.some((check) => check.provisional && check.verdict === verdict);
  const open = new Set(checks.filter((check) => check.verdict === 'undetermined').map(({ label }) => label));
  return `${words.verdict}: ${verdictOf({ verdict, provisional }, language)}${open.size > 0 ? `\n${words.stillOpen}: ${[...open].join(', ')}` : ''}`;
}
