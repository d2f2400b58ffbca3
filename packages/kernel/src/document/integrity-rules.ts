import type { Notice } from '../diagnostics/message.js';
import * as say from './integrity-messages.js';

/** A document whose faulty values were taken out, so that the rest can still be checked. */
export type Remains<T> = T extends readonly (infer Item)[]
  ? readonly (Remains<Item> | undefined)[]
  : T extends object
    ? { readonly [Key in keyof T]?: Remains<T[Key]> }
    : T;

// Three equal shares are typed as 0.333.
export const SHARE_TOLERANCE = 0.0011;

type Entries = readonly ({ readonly id?: string } | undefined)[] | undefined;

/** Maps each id to the list that holds it. */
export function claimIds(
  faults: Notice[],
  entries: Entries,
  list: string,
  taken = new Map<string, string>(),
): Map<string, string> {
  entries?.forEach((entry, index) => {
    if (entry?.id === undefined) return;
    const first = taken.get(entry.id);
    if (first === undefined) taken.set(entry.id, `${list}[${index}]`);
    else faults.push(say.duplicateId(`${list}[${index}].id`, entry.id, first));
  });
  return taken;
}

export function refer(
  faults: Notice[],
  id: string | undefined,
  known: Map<string, string>,
  list: string,
  path: string,
  key: string,
): void {
  if (id !== undefined && !known.has(id)) faults.push(say.unknownId(path + key, id, list, [...known.keys()]));
}

export function exclusive<T extends object>(
  faults: Notice[],
  entry: T | undefined,
  path: string,
  keys: readonly (keyof T & string)[],
): void {
  let first: string | undefined;
  for (const key of keys) {
    if (entry?.[key] === undefined) continue;
    if (first === undefined) first = key;
    else faults.push(say.conflicting(`${path}.${key}`, first, key));
  }
}
