import { speaking } from '../diagnostics/errors.js';
import { snapshot } from '../engine/changes.js';
import { chooseMethod, editionNamed } from '../engine/choose-edition.js';
import type { EngineOptions } from '../engine/engine.js';
import { loadPlugins } from '../plugin/registry.js';
import { isTable } from '../plugin/table.js';
import type { Evidence } from '../quantity/evidence.js';
import { dataOf, usedIn, viewsOf } from './views.js';

export interface TableInfo {
  readonly id: string;
  readonly label: string;
  readonly unit: string;
  /** The plugin that bound it last. */
  readonly plugin: string;
  readonly rows: Readonly<
    Record<string, { readonly value: unknown; readonly clause: string; readonly evidence: Evidence }>
  >;
}

/** The tables that proofs under an edition read. Where its methods bind one differently, the default method's. */
export function tablesOf(
  edition: string,
  { plugins, language = 'en', method }: EngineOptions & { readonly method?: string },
): TableInfo[] {
  return speaking(language, () => {
    const registry = loadPlugins(plugins);
    const named = editionNamed(
      Array.from(registry.editions.values(), ({ item }) => item),
      edition,
    );
    const views = viewsOf(registry, named).filter((view) => view.method.id === (method ?? view.method.id));
    // It says why the method is not to be had.
    if (views.length === 0) chooseMethod(named, [], method);

    const tables = new Map<string, TableInfo>();
    const used = views.map((view) => usedIn(registry, view));
    for (const [bound, id, stack] of used.flatMap((bound) =>
      Array.from(bound, (entry) => [bound, ...entry] as const),
    )) {
      const data = tables.has(id) ? undefined : dataOf(bound, id);
      if (!isTable(data)) continue;
      const first = Object.values(data.rows)[0]?.definition;
      const rows = Object.entries(data.rows).map(
        ([key, { value, definition, evidence }]) =>
          [key, { value: snapshot(value), clause: definition?.clause ?? '', evidence }] as const,
      );
      const { plugin } = stack[0];
      tables.set(id, {
        id,
        label: first?.[language] ?? id,
        unit: first?.unit ?? '',
        plugin,
        rows: Object.fromEntries(rows),
      });
    }
    return [...tables.values()].sort((a, b) => a.id.localeCompare(b.id, 'en'));
  });
}
