import {
  createEngine,
  toDiagnostic,
  type ComponentResult,
  type Engine,
  type Language,
  type Notice,
  type Plugin,
} from '@baubilanz/kernel';
import { withClimateFactors } from './input/climate-factors.js';
import { withClimateFile } from './input/climate-file.js';
import { withMaterialFiles } from './input/materials-file.js';
import { loadPlugins } from './input/plugins.js';
import { readSource, tracedTo, type Source } from './input/source.js';
import { readTableFile } from './input/table-file.js';
import { withWeatherFile } from './input/weather-file.js';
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
  /** Those of them that come from `--plugin` and `--table`. */
  readonly added: readonly Plugin[];
  /** What each `--plugin` module exports as `cases`, not yet validated. */
  readonly pluginCases: ReadonlyMap<string, unknown>;
}

export function languageOf(flag: string | undefined, { env }: Terminal): Language {
  const locale =
    flag ?? [env.LC_ALL, env.LC_MESSAGES, env.LANG].find(Boolean) ?? Intl.DateTimeFormat().resolvedOptions().locale;
  return /^de(?![a-z])/i.test(locale) ? 'de' : 'en';
}

type Speaker = Pick<Session, 'terminal' | 'language'>;

function warner({ terminal, language }: Speaker): (file: string) => (notice: Notice) => void {
  return (file) => (notice) => {
    terminal.err(`${renderDiagnostic({ ...toDiagnostic(notice, language), file }, language)}\n`);
  };
}

export async function startEngine(
  speaker: Speaker,
  bundled: readonly Plugin[],
  { plugin = [], table = [] }: { readonly plugin?: readonly string[]; readonly table?: readonly string[] },
): Promise<Pick<Session, 'engine' | 'plugins' | 'added' | 'pluginCases'>> {
  const { language } = speaker;
  const { plugins: loaded, cases } = await loadPlugins(plugin, language);
  const code = [...bundled, ...loaded];
  // Made first, so that a plugin's fault is not laid at a table file's door.
  const engine = createEngine({ plugins: code, language });
  if (table.length === 0) return { plugins: code, added: loaded, engine, pluginCases: cases };
  const tables = table.map((file) => readTableFile(file, { plugins: code, language }, warner(speaker)(file)));
  const plugins = [...code, ...tables];
  return { plugins, added: [...loaded, ...tables], engine: createEngine({ plugins, language }), pluginCases: cases };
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
export function withDocument<Value>(session: Session, file: string, work: (source: Source) => Value): Value {
  const { language } = session;
  const warnAbout = warner(session);
  const source = [withClimateFile, withClimateFactors, withWeatherFile, withMaterialFiles].reduce(
    (read, complete) => complete(read, file, language, warnAbout),
    readSource(file, language, warnAbout(file)),
  );
  return tracedTo(source, work);
}
