import { isAlias, isMap, isNode, isScalar, isSeq, parseDocument, type Document, type Pair, type YAMLMap } from 'yaml';
import type { Path } from './data.js';

// Room for one window type in every opening of a large building; aliases of aliases exceed it at once.
const MOST_ALIASES = 10_000;

export interface Source {
  readonly text: string;
  readonly tree: Document;
  /** Absent while there are faults. */
  readonly data?: unknown;
  readonly faults: readonly { readonly cause: string; readonly line: number }[];
}

export function treeOf(text: string): Document {
  return parseDocument(text, { merge: true, prettyErrors: false, logLevel: 'error' });
}

/** A copy in which no two places share an object, as aliases do. */
export function dataOf(tree: Document): unknown {
  return JSON.parse(JSON.stringify(tree.toJS({ maxAliasCount: MOST_ALIASES })));
}

function lineAt(text: string, offset: number): number {
  return text.slice(0, offset).split('\n').length;
}

export function readSource(text: string): Source {
  const tree = treeOf(text);
  // Later faults mostly follow from the first.
  const [fault] = tree.errors;
  if (fault) return { text, tree, faults: [{ cause: fault.message, line: lineAt(text, fault.pos[0]) }] };
  try {
    return { text, tree, data: tree.toJS({ maxAliasCount: MOST_ALIASES }), faults: [] };
  } catch (error) {
    const cause = error instanceof Error ? error.message : String(error);
    const alias = /^Unresolved alias.*: (.+)$/.exec(cause)?.[1];
    return { text, tree, faults: [{ cause, line: lineAt(text, Math.max(0, text.indexOf(`*${alias ?? ''}`))) }] };
  }
}

export function resolved(tree: Document, node: unknown): unknown {
  return isAlias(node) ? node.resolve(tree) : node;
}

function isMergeKey(key: unknown): boolean {
  return isScalar(key) && key.source === '<<';
}

/** The pair that gives a map its value for a key, and the map that holds it: its own, or one merged in by `<<`. */
export function supplierOf(tree: Document, map: unknown, name: string): { map: YAMLMap; pair: Pair } | undefined {
  if (!isMap(map)) return undefined;
  const pair = map.items.find(({ key }) => (isScalar(key) ? key.value : key) === name);
  if (pair) return { map, pair };
  return map.items
    .filter(({ key }) => isMergeKey(key))
    .flatMap(({ value }) => (isSeq(value) ? value.items : [value]))
    .map((merged) => resolved(tree, merged))
    .filter((merged) => merged !== map)
    .map((merged) => supplierOf(tree, merged, name))
    .find(Boolean);
}

export function childOf(tree: Document, node: unknown, step: string | number): unknown {
  return resolved(tree, isSeq(node) ? node.items[Number(step)] : supplierOf(tree, node, String(step))?.pair.value);
}

/** The line of the deepest part of the path that the text has. */
export function lineOf({ text, tree }: Source, path: Path): number {
  let node: unknown = tree.contents;
  let offset = tree.contents?.range?.[0] ?? 0;
  for (const step of path) {
    const mark: unknown = isSeq(node) ? node.items[Number(step)] : supplierOf(tree, node, String(step))?.pair.key;
    if (!isNode(mark)) break;
    offset = mark.range?.[0] ?? offset;
    node = childOf(tree, node, step);
  }
  return lineAt(text, offset);
}
