import type { Evidence } from '../quantity/evidence.js';
import { because, blockedBy, constant, isFinite } from '../quantity/formula.js';
import type { Definition, Quantity } from '../quantity/quantity.js';
import type { Binding } from './binding.js';

/** A row whose source differs from that of its table. */
export class CitedRow<Value> {
  constructor(
    readonly value: Value,
    readonly evidence: Evidence,
    readonly clause: string | undefined,
  ) {}
}

export function cite<Value>(value: Value, evidence: Evidence, clause?: string): CitedRow<Value> {
  return new CitedRow(value, evidence, clause);
}

/** By its fields, since a pack may bring a copy of the kernel whose class is another. */
function isCited(row: unknown): row is CitedRow<unknown> {
  return typeof row === 'object' && row !== null && Object.keys(row).join() === 'value,evidence,clause';
}

export type Rows<Key extends string, Value> = Readonly<Record<Key, Value | CitedRow<Value>>>;

export interface Table<Key extends string, Value = number> {
  readonly rows: Readonly<Record<Key, Quantity<Value>>>;
  /** The row that a figure selects. */
  at(key: Quantity<Key>): Quantity<Value>;
}

export interface TableBinding<Key extends string, Value = number> extends Binding<Table<Key, Value>> {
  /** Its own rows, for calling a procedure without an engine. */
  readonly table: Table<Key, Value>;
  /** The same table with some rows replaced, for an edition or for a vendor who owns the standard. */
  amend(rows: Partial<Rows<Key, Value>>, source?: Pick<Definition, 'clause' | 'evidence'>): TableBinding<Key, Value>;
}

function toFigures<Key extends string, Value>(
  definition: Definition,
  rows: Partial<Rows<Key, Value>>,
): Record<Key, Quantity<Value>> {
  const entries = Object.entries(rows).map(([key, row]) => {
    const cited = isCited(row);
    const source = cited
      ? { ...definition, evidence: row.evidence, clause: row.clause ?? definition.clause }
      : definition;
    return [key, constant(source, cited ? row.value : row).about(key)];
  });
  return Object.fromEntries(entries) as Record<Key, Quantity<Value>>;
}

export function tableOf<Key extends string, Value>(rows: Record<Key, Quantity<Value>>): Table<Key, Value> {
  return { rows, at: (key) => (key.value === undefined ? blockedBy(key) : because(rows[key.value], key)) };
}

function bind<Key extends string, Value>(
  id: string,
  kind: 'table' | 'limit',
  definition: Definition,
  rows: Record<Key, Quantity<Value>>,
): TableBinding<Key, Value> {
  const value = tableOf(rows);
  const unsound = Object.entries<Quantity<Value>>(rows).find(([, row]) => !isFinite(row.value))?.[0];
  return {
    id,
    kind,
    needs: {},
    table: value,
    run: () => {
      if (unsound) throw new Error(`its row "${unsound}" holds NaN or an infinite number`);
      return value;
    },
    amend: (changes, source) =>
      bind(id, kind, definition, { ...rows, ...toFigures<Key, Value>({ ...definition, ...source }, changes) }),
  };
}

/** Cited figures by key. Procedures that need it get whichever table is bound to its id. */
export function table<Key extends string, Value>(
  id: string,
  definition: Definition,
  rows: Rows<Key, Value>,
  kind: 'table' | 'limit' = 'table',
): TableBinding<Key, Value> {
  return bind(id, kind, definition, toFigures<Key, Value>(definition, rows));
}

export function isTable(value: unknown): value is Table<string, unknown> {
  return typeof value === 'object' && value !== null && 'rows' in value && 'at' in value;
}

export interface RowsBinding extends Binding {
  readonly table?: Table<string, unknown>;
  /** The rows that it replaces in that table. */
  readonly replacedRows?: (old: Table<string, unknown> | undefined) => string[];
}

/** The rows in which a table departs from the one that it replaces. Undefined for what is no table. */
export function changedRows(
  { table: own, replacedRows }: RowsBinding,
  old: RowsBinding | undefined,
): string[] | undefined {
  const before = old?.table?.rows;
  if (!own) return replacedRows?.(old?.table);
  const stated = (row: Quantity<unknown> | undefined): string =>
    JSON.stringify([row?.value, row?.definition?.clause, row?.evidence]);
  return Object.keys({ ...before, ...own.rows }).filter((key) => stated(own.rows[key]) !== stated(before?.[key]));
}
