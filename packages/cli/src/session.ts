import {
  BaubilanzError,
  createEngine,
  toDiagnostic,
  type ComponentResult,
  type Diagnostic,
  type Engine,
  type Language,
  type Notice,
  type Plugin,
} from '@baubilanz/kernel';
import { withClimateFactors } from './input/climate-factors.js';
import { withClimateFile } from './input/climate-file.js';
import { withMaterialFiles } from './input/materials-file.js';
import { loadPlugins } from './input/plugins.js';
import { readSource, type Source } from './input/source.js';
import { withWeatherFile } from './input/weather-file.js';
import { Rejection, type LocatedDiagnostic } from './rejection.js';
import { renderDiagnostic } from './render/diagnostics.js';
import { renderResult } from './render/result.js';
import type { Terminal } from './terminal.js';

/** What every command starts from. */
export interface Session {
  readonly terminal: Terminal;
  readonly language: Language;
  readonly json: boolean;
  readonly engine: Engine;
  /** What the engine was made from. */
  readonly plugins: readonly Plugin[];
}

export function languageOf(flag: string | undefined, { env }: Terminal): Language {
  const locale =
    flag ?? [env.LC_ALL, env.LC_MESSAGES, env.LANG].find(Boolean) ?? Intl.DateTimeFormat().resolvedOptions().locale;
  return /^de(?![a-z])/i.test(locale) ? 'de' : 'en';
}

export async function startEngine(
  bundled: readonly Plugin[],
  extra: readonly string[],
  language: Language,
): Promise<Pick<Session, 'engine' | 'plugins'>> {
  const plugins = [...bundled, ...(await loadPlugins(extra, language))];
  return { plugins, engine: createEngine({ plugins, language }) };
}

export function printJson({ terminal }: Pick<Session, 'terminal'>, value: unknown): void {
  terminal.out(`${JSON.stringify(value, undefined, 2)}\n`);
}

/** Prints a result as JSON, or as text with each remark traced back to its line. */
export function printResult(session: Session, result: ComponentResult, heading: string, source: Source): void {
  const { language, terminal } = session;
  if (session.json) {
    printJson(session, result);
    return;
  }
  const remarks = result.diagnostics.map((diagnostic) => renderDiagnostic(source.locate(diagnostic), language));
  terminal.out(`${[renderResult(result, heading, language), remarks.join('\n')].filter(Boolean).join('\n\n')}\n`);
}

/** Reads a file and works on it. Whatever the engine refuses is traced back to its line. */
export function withDocument<Value>(
  { language, terminal }: Session,
  file: string,
  work: (source: Source) => Value,
): Value {
  const warnAbout =
    (about: string) =>
    (notice: Notice): void => {
      terminal.err(`${renderDiagnostic({ ...toDiagnostic(notice, language), file: about }, language)}\n`);
    };
  const source = [withClimateFile, withClimateFactors, withWeatherFile, withMaterialFiles].reduce(
    (read, complete) => complete(read, file, language, warnAbout),
    readSource(file, language, warnAbout(file)),
  );
  try {
    return work(source);
  } catch (error) {
    if (!(error instanceof BaubilanzError)) throw error;
    const located = error.diagnostics.map((diagnostic: Diagnostic): LocatedDiagnostic => source.locate(diagnostic));
    throw new Rejection(located.toSorted((a, b) => (a.line ?? 0) - (b.line ?? 0)));
  }
}
