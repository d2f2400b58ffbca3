import type { Language } from '../diagnostics/message.js';
import type { Kind } from '../plugin/binding.js';
import { isTable } from '../plugin/table.js';
import type { Quantity } from '../quantity/quantity.js';
import { contentsOf, type Cell } from './cells.js';
import { dataOf, type Bound, type Stack } from './views.js';

/** A row of a table, or any other entry of fixed data. Only one side is there if it was added or dropped. */
export interface EntryChange {
  readonly key: string;
  /** `citation`: the same value on another clause or evidence. */
  readonly change: 'figure' | 'citation';
  readonly from?: Cell;
  readonly to?: Cell;
}

export interface BindingChange {
  readonly id: string;
  readonly kind: Kind;
  /**
   * `figures` and `citation` are said of fixed data. `replaced` is other code. `restated` is the same code made anew:
   * what it was made with, mostly a clause but maybe a figure, cannot be seen without a building.
   */
  readonly change: 'added' | 'removed' | 'figures' | 'citation' | 'replaced' | 'restated';
  readonly label?: string;
  readonly entries: readonly EntryChange[];
}

function entriesOf(before: ReadonlyMap<string, Cell>, after: ReadonlyMap<string, Cell>): EntryChange[] {
  return [...new Set([...after.keys(), ...before.keys()])].flatMap((key): EntryChange[] => {
    const [from, to] = [before.get(key), after.get(key)];
    const sides = { ...(from && { from }), ...(to && { to }) };
    if (String(from?.unit) !== String(to?.unit) || JSON.stringify(from?.value) !== JSON.stringify(to?.value))
      return [{ key, change: 'figure', ...sides }];
    return from?.clause === to?.clause && from?.evidence === to?.evidence
      ? []
      : [{ key, change: 'citation', ...sides }];
  });
}

function codeOf(stack: Stack): Map<string, unknown> {
  return new Map(
    stack.flatMap(({ item }, depth): [string, unknown][] => [
      [`run ${depth}`, Reflect.get(item, 'run')],
      [`needs ${depth}`, JSON.stringify(Object.entries(item.needs).map(([name, { id, via }]) => [name, id, via]))],
    ]),
  );
}

function codeChange(
  before: ReadonlyMap<string, unknown>,
  after: ReadonlyMap<string, unknown>,
): 'replaced' | 'restated' | undefined {
  const others = [...before.keys(), ...after.keys()].filter((key) => before.get(key) !== after.get(key));
  if (others.length === 0) return undefined;
  return others.every((key) => String(before.get(key)) === String(after.get(key))) ? 'restated' : 'replaced';
}

function labelOf(data: unknown, language: Language): string | undefined {
  const figure = (isTable(data) ? Object.values(data.rows)[0] : data) as Partial<Quantity<unknown>> | undefined;
  return figure?.definition?.[language];
}

/** Undefined where the two bindings come to the same. */
export function bindingChange(id: string, first: Bound, second: Bound, language: Language): BindingChange | undefined {
  const [before, after] = [first.get(id), second.get(id)];
  const top = (after ?? before)?.[0].item;
  if (!top || (before?.length === after?.length && before?.every(({ item }, depth) => item === after?.[depth]?.item)))
    return undefined;
  const [oldData, newData] = [dataOf(first, id), dataOf(second, id)];
  const [from, to] = [contentsOf(oldData), contentsOf(newData)];
  const entries = entriesOf(from.cells, to.cells);

  const classify = (): BindingChange['change'] | undefined => {
    if (!before || !after) return after ? 'added' : 'removed';
    if (oldData === undefined || newData === undefined)
      return oldData === newData ? codeChange(codeOf(before), codeOf(after)) : 'replaced';
    if (entries.some(({ change }) => change === 'figure')) return 'figures';
    return codeChange(from.code, to.code) ?? (entries.length > 0 ? 'citation' : undefined);
  };
  const change = classify();
  const label = labelOf(newData ?? oldData, language);
  return change && { id, kind: top.kind, change, ...(label !== undefined && { label }), entries };
}
