import type { Language } from '@baubilanz/kernel';
import type { CaseReport, Outcome } from '@baubilanz/testkit';
import { formatValue, list, printable, table, type Column } from './format.js';

export interface Verification {
  readonly passed: boolean;
  readonly summary: Readonly<Record<'cases' | 'figures' | 'met' | 'knownMisses' | 'failed', number>>;
  readonly plugins: CaseReport['plugins'];
  readonly overrides: CaseReport['overrides'];
  /** The added plugins and tables of which the run says nothing. */
  readonly unreached: readonly string[];
  readonly cases: readonly CaseReport[];
}

const TEXTS = {
  en: {
    case: 'Case',
    figure: 'Figure',
    numbers: ['Expected', 'Got', 'Deviation', '%', 'Tolerance'],
    unit: 'Unit',
    month: 'month',
    source: 'Source',
    missed: 'MISSED',
    plugins: 'Plugins',
    overrides: 'Overrides in force',
    unreached: 'Not verified, since they have a hand in no case',
    failed: 'Failed',
    known: 'known miss',
    moved: 'MOVED, was',
    summary: ({ cases, figures, met, knownMisses, failed }: Verification['summary']) =>
      `Cases: ${cases}. Figures: ${figures}. Within tolerance: ${met}. Known misses: ${knownMisses}. Failed: ${failed}.`,
  },
  de: {
    case: 'Fall',
    figure: 'Größe',
    numbers: ['Erwartet', 'Berechnet', 'Abweichung', '%', 'Toleranz'],
    unit: 'Einheit',
    month: 'Monat',
    source: 'Quelle',
    missed: 'VERFEHLT',
    plugins: 'Plugins',
    overrides: 'Wirksame Ersetzungen',
    unreached: 'Nicht geprüft, da in keinem Fall wirksam',
    failed: 'Fehlgeschlagen',
    known: 'bekannte Abweichung',
    moved: 'VERÄNDERT, zuvor',
    summary: ({ cases, figures, met, knownMisses, failed }: Verification['summary']) =>
      `Fälle: ${cases}. Größen: ${figures}. Innerhalb der Toleranz: ${met}. Bekannte Abweichungen: ${knownMisses}. Fehlgeschlagen: ${failed}.`,
  },
};

function nameOf({ figure, month }: Outcome, language: Language): string {
  return month === undefined ? figure : `${figure}, ${TEXTS[language].month} ${month}`;
}

function markOf({ met, knownMiss, asRecorded }: Outcome, language: Language): string {
  const texts = TEXTS[language];
  if (knownMiss === undefined) return met ? '' : texts.missed;
  return asRecorded ? texts.known : `${texts.moved} ${formatValue(knownMiss, language)} %`;
}

function rowOf(outcome: Outcome, language: Language): string[] {
  const { expected, actual, deviation, tolerance, unit } = outcome;
  const figure = (value: number | string | undefined): string =>
    typeof value === 'number'
      ? value.toLocaleString(language, { maximumSignificantDigits: 7, useGrouping: 'min2' })
      : (value ?? '–');
  const signed = (value: number, digits: Intl.NumberFormatOptions): string =>
    value.toLocaleString(language, { ...digits, signDisplay: 'exceptZero' });
  return [
    nameOf(outcome, language),
    figure(expected),
    figure(actual),
    deviation === undefined ? '' : signed(Number(deviation.toFixed(9)), { maximumSignificantDigits: 3 }),
    deviation === undefined || expected === 0
      ? ''
      : signed((100 * deviation) / Math.abs(Number(expected)), { minimumFractionDigits: 2, maximumFractionDigits: 2 }),
    tolerance === undefined ? '' : formatValue(tolerance, language),
    unit,
    markOf(outcome, language),
  ];
}

const oneLine = (text: string): string => printable(text.replace(/\s+/g, ' ').trim());

function headingOf({ edition, method, source, note }: CaseReport, language: Language): string {
  const rules = [edition, method].filter(Boolean).join(', ');
  const cited = `${TEXTS[language].source}: ${source}${rules && ` (${rules})`}`;
  return (note ? [cited, note] : [cited]).map(oneLine).join('\n');
}

/** The cases of one source share a table. */
function renderSource(heading: string, cases: readonly CaseReport[], language: Language): string {
  const texts = TEXTS[language];
  const numbers = texts.numbers.map((name): Column => [name, 'right']);
  const rows = cases.flatMap(({ id, outcomes }) =>
    outcomes.map((outcome, index) => [index === 0 ? id : '', ...rowOf(outcome, language)]),
  );
  const remarks = new Map<string, Set<string>>();
  for (const { figure, cause, note } of cases.flatMap(({ outcomes }) => outcomes))
    for (const remark of [cause, note])
      if (remark) remarks.set(remark, (remarks.get(remark) ?? new Set<string>()).add(figure));
  return [
    heading,
    table([[texts.case], [texts.figure], ...numbers, [texts.unit], ['']], rows),
    ...Array.from(remarks, ([remark, figures]) => `  ${oneLine(`${[...figures].join(', ')}: ${remark}`)}`),
  ].join('\n');
}

export function renderVerification(
  { summary, plugins, overrides, unreached, cases }: Verification,
  language: Language,
): string {
  const texts = TEXTS[language];
  const sources = new Map<string, CaseReport[]>();
  for (const one of cases) {
    const heading = headingOf(one, language);
    if (!sources.get(heading)?.push(one)) sources.set(heading, [one]);
  }
  return [
    ...Array.from(sources, ([heading, own]) => renderSource(heading, own, language)),
    ...list(
      texts.plugins,
      plugins.map(({ id, version }) => `${id} ${version}`),
    ),
    ...list(
      texts.overrides,
      overrides.map(({ id, plugin }) => `${id} (${plugin})`),
    ),
    ...list(texts.unreached, unreached),
    ...list(
      texts.failed,
      cases.filter(({ asRecorded }) => !asRecorded).map(({ id }) => id),
    ),
    texts.summary(summary),
  ].join('\n\n');
}
