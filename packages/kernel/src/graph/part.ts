import { parsePath, valueAt } from '../document/path.js';
import type { Quantity } from '../quantity/quantity.js';

/** The figures that a survey's rules have written into a document, by the path of each field. */
export type Assumed = ReadonlyMap<string, Quantity<unknown>>;

/** A piece of the document that knows where it stands, so that figures can point back to it. */
export interface Part<Data> {
  readonly data: Data;
  readonly path: string;
  /** Set in a reference building: the clause that prescribes it. */
  readonly prescribedBy: string | undefined;
  readonly assumed?: Assumed;
}

export function pathOf(part: Part<unknown>, key: string): string {
  return part.path ? `${part.path}.${key}` : key;
}

/** The value of `Key` in data that may itself be left out. */
export type Member<Data, Key extends keyof NonNullable<Data>> =
  NonNullable<Data>[Key] | (undefined extends Data ? undefined : never);

export function child<Data, Key extends keyof NonNullable<Data> & string>(
  part: Part<Data>,
  key: Key,
): Part<Member<Data, Key>> {
  const { data, prescribedBy, assumed } = part;
  return { data: data?.[key] as Member<Data, Key>, path: pathOf(part, key), prescribedBy, assumed };
}

const NONE: readonly never[] = Object.freeze([]);

/** The entries of a list; none where the list is left out. */
export function items<Item>({
  data,
  path,
  prescribedBy,
  assumed,
}: Part<readonly Item[] | undefined>): readonly Part<Item>[] {
  return data?.map((item, index) => ({ data: item, path: `${path}[${index}]`, prescribedBy, assumed })) ?? NONE;
}

/** A part for data that stands alone, such as one construction without a building. */
export function standalone<Data>(data: Data): Part<Data> {
  return { data, path: '', prescribedBy: undefined };
}

/** The entries of a list that was cut from the same list of `whole`, under the paths that they have there. */
export function placedIn<Item extends { readonly id: string }>(
  whole: unknown,
  list: Part<readonly Item[] | undefined>,
): readonly Part<Item>[] {
  const all = valueAt(whole, parsePath(list.path)) as readonly Item[] | undefined;
  const positions = new Map(all?.map(({ id }, index) => [id, index]));
  return items(list).map((item, index) => ({ ...item, path: `${list.path}[${positions.get(item.data.id) ?? index}]` }));
}
