import type { BaubilanzError, Engine, Language, RunOptions } from '@baubilanz/kernel';
import type { Case, Expectation } from './case.js';
import { isRefusal, prove, readingsOf, type AnyResult, type Reading } from './proof.js';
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
  /** Within the tolerance. */
  readonly met: boolean;
  readonly knownMiss?: number;
  /** Met; or, for a known miss, missed by just as much as the case records. */
  readonly asRecorded: boolean;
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
  readonly asRecorded: boolean;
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
const HALF_A_DECIMAL = 0.05 + ROUNDING;

type Found = Pick<Outcome, 'actual' | 'unit' | 'cause'>;

function attempt<Value>(work: () => Value): Value | BaubilanzError {
  try {
    return work();
  } catch (error) {
    if (isRefusal(error)) return error;
    throw error;
  }
}

const placed = (path: string | undefined, text: string): string => (path && path !== text ? `${path}: ${text}` : text);
const oneLine = ({ message }: Error): string => message.replaceAll('\n', ' ');

function judge({ figure, month, value, tolerance = 0, knownMiss, note }: Expectation, found: Found): Outcome {
  const stated = {
    figure,
    ...(month && { month }),
    expected: value,
    ...found,
    ...(knownMiss !== undefined && { knownMiss }),
    ...(note && { note }),
  };
  if (typeof value === 'string') return { ...stated, met: found.actual === value, asRecorded: found.actual === value };
  const allowed = typeof tolerance === 'number' ? tolerance : (Math.abs(value) * parseFloat(tolerance)) / 100;
  if (typeof found.actual !== 'number') return { ...stated, tolerance: allowed, met: false, asRecorded: false };
  const deviation = found.actual - value;
  const met = Math.abs(deviation) <= allowed + ROUNDING * Math.max(1, Math.abs(value));
  const asRecorded =
    knownMiss === undefined ? met : !met && Math.abs((100 * deviation) / Math.abs(value) - knownMiss) <= HALF_A_DECIMAL;
  return { ...stated, deviation, tolerance: allowed, met, asRecorded };
}

function finder(engine: Engine, document: unknown, options: RunOptions, result: AnyResult): (of: Expectation) => Found {
  const texts = TEXTS[options.language ?? 'en'];
  const readings = readingsOf(result);
  const undetermined = (causes: readonly string[]): string =>
    `${texts.undetermined}: ${[...new Set(causes)].join('; ')}`;
  const whyAbsent = (figure: string, check: Reading['check']): string => {
    if (check?.reasons?.length) return undetermined(check.reasons.map(({ path, message }) => placed(path, message)));
    const explanation = attempt(() => engine.explain(document, figure, options));
    if (isRefusal(explanation)) return oneLine(explanation);
    const gaps = explanation.steps.filter(({ origin }) => origin === 'missing');
    return gaps.length > 0 ? undetermined(gaps.map(({ path, label }) => placed(path, label))) : texts.notInResult;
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
  const refused = isRefusal(result);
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
    asRecorded: outcomes.every(({ asRecorded }) => asRecorded),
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
