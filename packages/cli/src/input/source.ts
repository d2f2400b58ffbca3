import { BaubilanzError, message, toDiagnostic, type Diagnostic, type Language, type Notice } from '@baubilanz/kernel';
import { parsePath } from '@baubilanz/kernel/internal';
import { isAlias, isMap, isNode, isScalar, isSeq, LineCounter, parseDocument, type Document } from 'yaml';
import { causeOf, Rejection, rejection, type LocatedDiagnostic } from '../rejection.js';
import { readText } from './text.js';

/** A parsed file that still knows where each of its values stands. */
export interface Source {
  readonly document: unknown;
  locate(diagnostic: Diagnostic): LocatedDiagnostic;
}

export type Fields = Readonly<Record<string, unknown>>;

export function fieldsOf(value: unknown): Fields | undefined {
  return typeof value === 'object' && value !== null && !Array.isArray(value) ? (value as Fields) : undefined;
}

// Room for one window type used in every opening of a large building; aliases of aliases exceed it at once.
const MOST_ALIASES = 10_000;

const malformed = message('error', 'syntax', (cause: string) => ({
  en: `This is not valid YAML or JSON: ${cause}`,
  de: `Das ist kein gültiges YAML oder JSON: ${cause}`,
}));

/** The offset of the deepest part of the path that the file has. */
function offsetOf(parsed: Document, path: string): number {
  let node: unknown = parsed.contents;
  let offset = parsed.contents?.range?.[0] ?? 0;
  for (const step of parsePath(path)) {
    if (isAlias(node)) node = node.resolve(parsed);
    const pair = isMap(node) ? node.items.find(({ key }) => isScalar(key) && String(key.value) === step) : undefined;
    const anchor: unknown = pair ? pair.key : isSeq(node) && typeof step === 'number' ? node.items[step] : undefined;
    if (!isNode(anchor)) break;
    offset = anchor.range?.[0] ?? offset;
    node = pair ? pair.value : anchor;
  }
  return offset;
}

/** Reads YAML, and JSON as its subset. */
export function readSource(file: string, language: Language, warn: (notice: Notice) => void): Source {
  const lines = new LineCounter();
  const parsed = parseDocument(readText(file, language, warn), {
    lineCounter: lines,
    prettyErrors: false,
    merge: true,
    logLevel: 'error',
  });
  const at = (offset: number): { file: string; line: number; column: number } => {
    const { line, col } = lines.linePos(offset);
    return { file, line: Math.max(1, line), column: Math.max(1, col) };
  };
  if (parsed.errors.length > 0) {
    throw new Rejection(
      parsed.errors.map((error) => ({ ...toDiagnostic(malformed('', error.message), language), ...at(error.pos[0]) })),
    );
  }
  try {
    return {
      document: parsed.toJS({ maxAliasCount: MOST_ALIASES }),
      locate: (diagnostic) => ({
        ...diagnostic,
        ...(diagnostic.path ? at(offsetOf(parsed, diagnostic.path)) : { file }),
      }),
    };
  } catch (error) {
    throw rejection(malformed('', causeOf(error)), language, file);
  }
}

/** Works on a file. Whatever the kernel refuses is traced back to its line. */
export function tracedTo<Value>(source: Source, work: (source: Source) => Value): Value {
  try {
    return work(source);
  } catch (error) {
    if (!(error instanceof BaubilanzError)) throw error;
    const located = error.diagnostics.map((diagnostic) => source.locate(diagnostic));
    throw new Rejection(located.toSorted((a, b) => (a.line ?? 0) - (b.line ?? 0)));
  }
}
