import type { Evidence } from '../quantity/evidence.js';
import { blockedBy } from '../quantity/formula.js';
import type { Quantity } from '../quantity/quantity.js';
import { isTable } from '../plugin/table.js';

/** One entry of fixed data with its source. */
export interface Cell {
  /** A number, a word or a list of them; of a formula, its expression. */
  readonly value: unknown;
  readonly unit?: string;
  readonly clause?: string;
  readonly evidence?: Evidence;
}

type Source = Omit<Cell, 'value'>;

export interface Contents {
  /** By the keys that lead to them. */
  readonly cells: Map<string, Cell>;
  /** The functions among the data, by the same keys. */
  readonly code: Map<string, unknown>;
}

const WORDING = ['clause', 'evidence', 'en', 'de'];

function isFigure(value: unknown): value is Quantity<unknown> {
  return typeof value === 'object' && value !== null && 'weakness' in value;
}

function isScalar(value: unknown): boolean {
  return value === null || (typeof value !== 'object' && typeof value !== 'function');
}

function isList(value: unknown): boolean {
  return Array.isArray(value) && value.every((item) => isScalar(item) || isList(item));
}

/** A formula that is given a missing input calculates nothing, and shows its definition. */
function definitionOf(candidate: (input: Quantity<never>) => unknown): Quantity<unknown>['definition'] {
  const probe = blockedBy();
  try {
    const figure = candidate(probe);
    return isFigure(figure) && figure.inputs.length === 1 && figure.inputs[0] === probe ? figure.definition : undefined;
  } catch {
    return undefined;
  }
}

/** Takes fixed data apart into single entries, each with the nearest clause above it. */
export function contentsOf(data: unknown): Contents {
  const contents: Contents = { cells: new Map(), code: new Map() };
  const walk = (value: unknown, keys: readonly string[], source: Source, above: readonly unknown[]): void => {
    const key = keys.join(' › ');
    if (value === undefined || above.includes(value)) return;
    if (typeof value === 'string' && keys.some((name) => /clauses?$/i.test(name)))
      contents.cells.set(key, { value: '', clause: value });
    else if (isScalar(value) || isList(value)) contents.cells.set(key, { value, ...source });
    else if (typeof value === 'function') {
      contents.code.set(key, value);
      const { expression, unit, clause, evidence } = definitionOf(value as () => unknown) ?? {};
      if (expression !== undefined) contents.cells.set(key, { value: expression, unit, clause, evidence });
    } else if (isFigure(value)) {
      const { unit, clause } = value.definition ?? source;
      walk(value.value, keys, { unit, clause, evidence: value.evidence }, above);
    } else if (isTable(value)) walk(value.rows, keys, source, above);
    else if (value instanceof Set) walk([...value], keys, source, above);
    else {
      const entries: [unknown, unknown][] = value instanceof Map ? [...value] : Object.entries(value as object);
      const isWording = ([name, item]: [unknown, unknown]): boolean =>
        typeof item === 'string' && WORDING.includes(String(name));
      const { clause = source.clause, evidence = source.evidence } = Object.fromEntries(
        entries.filter(isWording),
      ) as Source;
      const own = { ...source, clause, evidence };
      const figures = entries.filter((entry) => !isWording(entry));
      if (figures.length === 0 && clause !== source.clause) contents.cells.set(key, { value: '', ...own });
      for (const [name, item] of figures) walk(item, [...keys, String(name)], own, [...above, value]);
    }
  };
  walk(data, [], {}, []);
  return contents;
}
