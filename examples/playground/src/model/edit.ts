// Writes a control's change into the YAML, keeping its comments, anchors and merge keys.
import { isAlias, isCollection as isNodeCollection, isNode, isScalar, type Document } from 'yaml';
import { isCollection, valueAt, type Path } from './data.js';
import { childOf, dataOf, resolved, supplierOf, treeOf } from './source.js';

/** No value removes the field. */
export type Change = readonly [path: Path, value: string | number | undefined];

function same(one: unknown, other: unknown): boolean {
  return firstDifference(one, other) === undefined;
}

function firstDifference(one: unknown, other: unknown): Path | undefined {
  if (!isCollection(one) || !isCollection(other)) return one === other ? undefined : [];
  for (const key of new Set([...Object.keys(one), ...Object.keys(other)])) {
    const below = firstDifference(one[key], other[key]);
    if (below) return [Array.isArray(one) ? Number(key) : key, ...below];
  }
  return undefined;
}

function put(holder: unknown, key: string | number, value: unknown): void {
  if (!isNodeCollection(holder)) return;
  const old: unknown = holder.get(key, true);
  if (value === undefined) holder.delete(key);
  else if (isScalar(old)) Object.assign(old, { value, source: undefined, minFractionDigits: undefined });
  else holder.set(key, value);
}

/** Changes the value where it is written, which may be under an anchor that others share. */
function writeAtOrigin(tree: Document, [path, value]: Change): void {
  const key = String(path.at(-1));
  const parent = path.slice(0, -1).reduce<unknown>((node, step) => childOf(tree, node, step), tree.contents);
  const supplier = supplierOf(tree, parent, key);
  const written = resolved(tree, supplier?.pair.value);
  if (value !== undefined && isAlias(supplier?.pair.value) && isScalar(written)) written.value = value;
  else put(supplier?.map ?? parent, key, value);
}

/** Gives one place a value of its own. An alias on the way becomes a copy. */
function writeInPlace(tree: Document, path: Path, wanted: unknown): void {
  const foreign = path.findIndex((_, depth) => !isNodeCollection(tree.getIn(path.slice(0, depth + 1), true)));
  let place = path.slice(0, foreign + 1);
  // A field that is merged in cannot be taken away, so the map is written out.
  if (valueAt(wanted, place) === undefined && !tree.hasIn(place)) place = place.slice(0, -1);
  const value = valueAt(wanted, place);
  const old: unknown = tree.getIn(place, true);
  if (value === undefined || isScalar(old)) {
    put(tree.getIn(place.slice(0, -1), true), place.at(-1) ?? '', value);
    return;
  }
  const node = tree.createNode(value, { flow: true });
  if (isNode(old)) Object.assign(node, { comment: old.comment, commentBefore: old.commentBefore });
  if (isNodeCollection(old) && old.anchor) Object.assign(node, { anchor: old.anchor });
  tree.setIn(place, node);
}

function apply(data: unknown, [path, value]: Change): void {
  const parent = valueAt(data, path.slice(0, -1));
  const key = path.at(-1) ?? '';
  if (!isCollection(parent)) return;
  if (value === undefined) Reflect.deleteProperty(parent, key);
  else parent[key] = value;
}

/** Exactly these fields change. Whatever else drew on a changed anchor is given its old value back. */
export function edited(text: string, changes: readonly Change[]): string {
  const tree = treeOf(text);
  const wanted = dataOf(tree);
  for (const change of changes) apply(wanted, change);
  if (same(dataOf(tree), wanted)) return text;
  for (const change of changes) writeAtOrigin(tree, change);
  // An anchor stands before its aliases, so each place needs mending once at most.
  const mended = new Set<string>();
  for (let path; (path = firstDifference(dataOf(tree), wanted));) {
    if (mended.has(path.join())) throw new Error(`Cannot write ${path.join('.')}`);
    mended.add(path.join());
    writeInPlace(tree, path, wanted);
  }
  return tree.toString({ lineWidth: 0 });
}
