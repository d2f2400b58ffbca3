import { BaubilanzError, type Engine, type Language, type RunOptions } from '@baubilanz/kernel';
import type { Case, Expectation } from './case.js';
import { prove, readingsOf, type AnyResult, type Reading } from './proof.js';
import { readCases } from './read-cases.js';

/** One expectation beside what was calculated. */
export interface Outcome {
  readonly figure: string;
  readonly month?: number;
  readonly expected: number | string;
  /** Absent where `cause` says why. */
  readonly actual?: number | string;
  readonly unit: string;
  /** Actual less expected, in the figure's unit. */
  readonly deviation?: number;
  /** In the figure's unit. Absent for a text. */
  readonly tolerance?: number;
  readonly met: boolean;
  readonly cause?: string;
  readonly note?: string;
}

export interface CaseReport {
  readonly id: string;
  readonly source: string;
  readonly note?: string;
  readonly edition?: string;
  readonly method?: string;
  readonly met: boolean;
  readonly outcomes: readonly Outcome[];
  /** Those of the result; empty for a refused document. */
  readonly plugins: AnyResult['plugins'];
  readonly overrides: AnyResult['overrides'];
}

const TEXTS = {
  en: {
    refused: 'The document is refused',
    undetermined: 'The figure is undetermined',
    notMonthly: 'The figure has no monthly values.',
    notInResult: 'The result holds no number or text under this name.',
    ambiguous: 'Several parts of the building have this check. Name one as the part.',
  },
  de: {
    refused: 'Das Dokument wird abgelehnt',
    undetermined: 'Die Größe ist unbestimmt',
    notMonthly: 'Die Größe hat keine Monatswerte.',
    notInResult: 'Das Ergebnis enthält unter diesem Namen weder Zahl noch Text.',
    ambiguous: 'Mehrere Gebäudeteile haben diese Prüfung. Nennen Sie einen als Teil.',
  },
};

/** Binary fractions must not decide a figure that lies on its tolerance. */
const ROUNDING = 1e-12;

type Found = Pick<Outcome, 'actual' | 'unit' | 'cause'>;

function attempt<Value>(work: () => Value): Value | BaubilanzError {
  try {
    return work();
  } catch (error) {
    if (error instanceof BaubilanzError) return error;
    throw error;
  }
}

const oneLine = ({ message }: Error): string => message.replaceAll('\n', ' ');

function judge({ figure, month, value, tolerance = 0, note }: Expectation, found: Found): Outcome {
  const stated = { figure, ...(month && { month }), expected: value, ...found, ...(note && { note }) };
  if (typeof value === 'string') return { ...stated, met: found.actual === value };
  const allowed = typeof tolerance === 'number' ? tolerance : (Math.abs(value) * parseFloat(tolerance)) / 100;
  if (typeof found.actual !== 'number') return { ...stated, tolerance: allowed, met: false };
  const deviation = found.actual - value;
  const met = Math.abs(deviation) <= allowed + ROUNDING * Math.max(1, Math.abs(value));
  return { ...stated, deviation, tolerance: allowed, met };
}

function finder(engine: Engine, document: unknown, options: RunOptions, result: AnyResult): (of: Expectation) => Found {
  const texts = TEXTS[options.language ?? 'en'];
  const readings = readingsOf(result);
  const undetermined = (causes: readonly string[]): string =>
    `${texts.undetermined}: ${[...new Set(causes)].join('; ')}`;
  const whyAbsent = (figure: string, check: Reading['check']): string => {
    if (check?.reasons?.length) return undetermined(check.reasons.map(({ message }) => message));
    const explanation = attempt(() => engine.explain(document, figure, options));
    if (explanation instanceof BaubilanzError) return oneLine(explanation);
    const gaps = explanation.steps.filter(({ origin }) => origin === 'missing');
    return gaps.length > 0
      ? undetermined(gaps.map(({ path, label }) => [path, label].filter(Boolean).join(', ')))
      : texts.notInResult;
  };
  return ({ figure, month }) => {
    const reading = readings.get(figure) ?? readings.get(`checks.${figure}.actual`);
    const { value, unit = '', monthly, check } = reading ?? {};
    if (
      check &&
      result.checks.some(({ id, subject, part }) => id === check.id && subject === check.subject && part !== check.part)
    )
      return { unit, cause: texts.ambiguous };
    if (value === undefined) return { unit, cause: whyAbsent(figure, check) };
    if (month === undefined) return { unit, actual: value };
    return monthly ? { unit: unit.replace(/\/a$/, ''), actual: monthly[month - 1] } : { unit, cause: texts.notMonthly };
  };
}

function runCase(engine: Engine, one: Case, language: Language): CaseReport {
  const { id, source, note, document, expected } = one;
  const options = { edition: one.edition, method: one.method, part: one.part, language };
  const result = attempt(() => prove(engine, document, options));
  const refused = result instanceof BaubilanzError;
  const find = refused
    ? (): Found => ({ unit: '', cause: `${TEXTS[language].refused}: ${oneLine(result)}` })
    : finder(engine, document, options, result);
  const outcomes = expected.map((expectation) => judge(expectation, find(expectation)));
  const { edition, method } = refused ? one : result;
  return {
    id,
    source,
    ...(note && { note }),
    ...(edition && { edition }),
    ...(method && { method }),
    met: outcomes.every(({ met }) => met),
    outcomes,
    plugins: refused ? [] : result.plugins,
    overrides: refused ? [] : result.overrides,
  };
}

/** Calculates each case once. Cases that are badly written throw a `BaubilanzError`; a refused document is a miss. */
export function runCases(
  engine: Engine,
  cases: readonly Case[],
  { language = 'en' }: { readonly language?: Language } = {},
): CaseReport[] {
  return readCases(cases, language).map((one) => runCase(engine, one, language));
}

function describeMiss({ figure, month, expected, actual, unit, deviation, tolerance, cause }: Outcome): string {
  const short = (value: number | string = ''): string =>
    typeof value === 'number' ? String(Number(value.toPrecision(7))) : `"${value}"`;
  const wanted = `${figure}${month ? `, month ${month}` : ''}: expected ${`${short(expected)} ${unit}`.trim()}`;
  if (cause !== undefined) return `${wanted}. ${cause}`;
  const off = deviation === undefined ? '' : `, off by ${short(deviation)} with a tolerance of ${short(tolerance)}`;
  return `${wanted}, got ${short(actual)}${off}`;
}

/** Throws an error that lists every miss. */
export function assertCases(engine: Engine, cases: readonly Case[]): void {
  const reports = runCases(engine, cases);
  const missed = reports.filter(({ met }) => !met);
  if (missed.length === 0) return;
  const lines = missed.flatMap(({ id, source, outcomes }) => [
    `${id} (${source})`,
    ...outcomes.filter(({ met }) => !met).map((outcome) => `  ${describeMiss(outcome)}`),
  ]);
  throw new Error([`Cases missed: ${missed.length} of ${reports.length}`, ...lines].join('\n'));
}
