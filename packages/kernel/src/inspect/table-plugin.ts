import { Refusal, speaking } from '../diagnostics/errors.js';
import { message, type Label, type Notice } from '../diagnostics/message.js';
import { hint } from '../diagnostics/suggest.js';
import { formatPath } from '../document/path.js';
import { snapshot } from '../engine/changes.js';
import type { EngineOptions } from '../engine/engine.js';
import type { Kind } from '../plugin/binding.js';
import type { Plugin } from '../plugin/plugin.js';
import { loadPlugins, type Registry } from '../plugin/registry.js';
import { isTable, type Table } from '../plugin/table.js';
import { EVIDENCE, type Evidence } from '../quantity/evidence.js';
import { replaceRows } from './replace-rows.js';
import { expected, isFields, oneOf, shapeFaults, TEXT, unknownKey } from './row-shape.js';
import { boundIn, dataOf, viewsOf, type Bound, type Stack } from './views.js';

/** Rows of a table from someone who owns the standard. */
export interface TableData {
  readonly table: string;
  /** Who vouches for the rows. Results name it. */
  readonly supplier: string;
  readonly clause: string;
  readonly evidence: Evidence;
  /** Left out, all editions and single components. */
  readonly editions?: readonly string[];
  /** Those left out stay as the edition has them. */
  readonly rows: Readonly<Record<string, unknown>>;
}

const KEYS = ['table', 'supplier', 'clause', 'evidence', 'editions', 'rows'];

const unknown = (code: string, what: Label): ((path: string, name: string, known: readonly string[]) => Notice) =>
  message('error', code, (name: string, known: readonly string[]) => ({
    en: `There is no ${what.en} "${name}". ${hint(name, known).en}`,
    de: `Eine ${what.de} „${name}“ gibt es nicht. ${hint(name, known).de}`,
  }));
const notInEdition = message('error', 'unknown-table', (edition: string, id: string) => ({
  en: `The edition ${edition} has no table "${id}".`,
  de: `Die Fassung ${edition} hat keine Tabelle „${id}“.`,
}));

function refuseIf(faults: readonly Notice[]): void {
  if (faults.length > 0) throw new Refusal([...new Map(faults.map((fault) => [fault.path, fault])).values()]);
}

function read(data: unknown): TableData {
  if (!isFields(data))
    throw new Refusal([
      expected('', { en: `the keys ${KEYS.join(', ')}`, de: `ein Objekt mit ${KEYS.join(', ')}` }, data),
    ]);
  const isText = (value: unknown): boolean => typeof value === 'string' && value.trim() !== '';
  const must = (key: string, sound: boolean, what: Label): Notice[] => (sound ? [] : [expected(key, what, data[key])]);
  const { editions, evidence, rows } = data;
  refuseIf([
    ...Object.keys(data).flatMap((key) => (KEYS.includes(key) ? [] : unknownKey(key, key, hint(key, KEYS)))),
    ...['table', 'supplier', 'clause'].flatMap((key) => must(key, isText(data[key]), TEXT)),
    ...must('evidence', EVIDENCE.includes(evidence as Evidence), oneOf(EVIDENCE)),
    ...must(
      'editions',
      editions === undefined || (Array.isArray(editions) && editions.length > 0 && editions.every(isText)),
      {
        en: 'a list of editions',
        de: 'eine Liste von Fassungen',
      },
    ),
    ...must('rows', isFields(rows) && Object.keys(rows).length > 0, {
      en: 'at least one row by its name',
      de: 'mindestens eine Zeile mit ihrem Namen',
    }),
  ]);
  return snapshot({ ...data }) as TableData;
}

/** The table in each form that it has under the editions concerned. */
function formsOf(
  registry: Registry,
  { table: id, editions }: TableData,
): { kind: Kind; tables: Table<string, unknown>[] } {
  const known = [...registry.editions.keys()];
  const unknownEdition = unknown('unknown-edition', { en: 'edition', de: 'Fassung' });
  refuseIf(
    (editions ?? []).flatMap((name, index) =>
      known.includes(name) ? [] : unknownEdition(`editions[${index}]`, name, known),
    ),
  );

  const bound = new Map(
    Array.from(registry.editions, ([name, { item }]) => [
      name,
      viewsOf(registry, item).map((view) => boundIn(registry, view)),
    ]),
  );
  const library = new Map(Array.from(registry.library, ([name, owned]): [string, Stack] => [name, [owned]]));
  const all = [library, ...[...bound.values()].flat()];
  const tablesIn = (views: readonly Bound[] = []): Table<string, unknown>[] =>
    views.map((view) => dataOf(view, id)).filter(isTable);

  const kind = all.find((view) => isTable(dataOf(view, id)))?.get(id)?.[0].item.kind;
  if (!kind) {
    const anywhere = new Map(all.flatMap((view) => Array.from(view.keys(), (name) => [name, view])));
    const ids = [...anywhere].filter(([name, view]) => isTable(dataOf(view, name))).map(([name]) => name);
    throw new Refusal([unknown('unknown-table', { en: 'table', de: 'Tabelle' })('table', id, ids)]);
  }
  refuseIf(
    (editions ?? []).flatMap((name, index) =>
      tablesIn(bound.get(name)).length > 0 ? [] : notInEdition(`editions[${index}]`, name, id),
    ),
  );
  return { kind, tables: [...new Set(tablesIn(editions?.flatMap((name) => bound.get(name) ?? []) ?? all))] };
}

/** Undefined where the table has no such row. */
function faultsIn({ rows }: Table<string, unknown>, key: string, value: unknown): Notice[] | undefined {
  const peers = Object.values(rows).map((row) => row.value);
  return rows[key] && shapeFaults(value, rows[key].value, peers, ['rows', key]);
}

function rowFaults(rows: TableData['rows'], tables: readonly Table<string, unknown>[]): Notice[] {
  const known = [...new Set(tables.flatMap((table) => Object.keys(table.rows)))];
  return Object.entries(rows).flatMap(([key, value]) => {
    if (!known.includes(key))
      return unknown('unknown-row', { en: 'row', de: 'Zeile' })(formatPath(['rows', key]), key, known);
    // Classes of buildings may give one table different columns. A row goes where it fits.
    const faults = tables.map((table) => faultsIn(table, key, value)).filter((found) => found !== undefined);
    return faults.some(({ length }) => length === 0) ? [] : (faults[0] ?? []);
  });
}

/** FNV-1a. It tells two states of a file apart in a result, and is no signature. */
function fingerprint(text: string): string {
  let hash = 0x811c9dc5;
  for (let index = 0; index < text.length; index++) hash = Math.imul(hash ^ text.charCodeAt(index), 0x01000193);
  return (hash >>> 0).toString(16).padStart(8, '0');
}

/** Checks `TableData` against the tables of these plugins, and makes the plugin that lays its rows over them. */
export function tablePlugin(data: unknown, { plugins, language = 'en' }: EngineOptions): Plugin {
  return speaking(language, () => {
    const sound = read(data);
    const { table: id, supplier, clause, evidence, editions, rows } = sound;
    const { kind, tables } = formsOf(loadPlugins(plugins), sound);
    refuseIf(rowFaults(rows, tables));
    const fits = (key: string, old: Table<string, unknown>): boolean => faultsIn(old, key, rows[key])?.length === 0;
    return {
      id: `${supplier}/${id}${editions ? `@${editions.join(',')}` : ''}`,
      version: `1.0.0+${fingerprint(JSON.stringify([clause, evidence, rows]))}`,
      overrides: [
        { ...(editions && { editions }), provides: [replaceRows({ id, kind }, rows, { clause, evidence }, fits)] },
      ],
    };
  });
}
