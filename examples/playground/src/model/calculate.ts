import { allPlugins, BaubilanzError, createEngine } from 'baubilanz';
import type { Engine, Language, Result } from 'baubilanz';
import { pathOf } from './data.js';
import { lineOf, type Source } from './source.js';
import { WORDS } from './words.js';

const engines: Partial<Record<Language, Engine>> = {};

/** The titles of editions come in the language that an engine was made with. */
export function engineFor(language: Language): Engine {
  return (engines[language] ??= createEngine({ plugins: allPlugins, language, jitless: true }));
}

export interface Problem {
  readonly message: string;
  readonly path: string;
  readonly line: number;
}

/** The whole building under an edition, or one part where the edition divides it. */
export interface Proof {
  readonly edition: string;
  readonly part?: { readonly id: string; readonly label: string };
  readonly result: Omit<Result, 'parts'>;
}

export interface Column {
  readonly edition: string;
  /** Absent where the edition refuses the document. */
  readonly result?: Result;
  readonly proofs: readonly Proof[];
  readonly problems: readonly Problem[];
}

export interface Outcome {
  /** The document that the columns were calculated from. */
  readonly source: Source;
  readonly columns: readonly Column[];
  /** Why the current text has no result. */
  readonly problems: readonly Problem[];
  readonly stale: boolean;
}

function columnOf(source: Source, edition: string, language: Language): Column {
  try {
    const result = engineFor(language).check(source.data, { edition });
    const parts = result.parts?.map((part) => ({ edition, part: { id: part.id, label: part.label }, result: part }));
    return { edition, result, proofs: parts ?? [{ edition, result }], problems: [] };
  } catch (error) {
    const faults =
      error instanceof BaubilanzError
        ? error.diagnostics.filter(({ severity }) => severity === 'error')
        : [{ path: '', message: String(error) }];
    const problems = faults.map(({ path, message }) => ({ path, message, line: lineOf(source, pathOf(path)) }));
    return { edition, proofs: [], problems };
  }
}

/** Where no edition accepts the text, the last one that was accepted stands in. */
export function calculate(source: Source, lastGood: Source, editions: readonly string[], language: Language): Outcome {
  const columnsOf = (read: Source): Column[] => editions.map((edition) => columnOf(read, edition, language));
  const columns = source.faults.length === 0 ? columnsOf(source) : [];
  if (columns.some(({ result }) => result)) return { source, columns, problems: [], stale: false };
  const problems = [
    ...source.faults.map(({ cause, line }) => ({ message: `${WORDS[language].badYaml} ${cause}`, path: '', line })),
    ...new Map(columns.flatMap((column) => column.problems).map((one) => [one.path + one.message, one])).values(),
  ];
  return { source: lastGood, columns: columnsOf(lastGood), problems, stale: true };
}
