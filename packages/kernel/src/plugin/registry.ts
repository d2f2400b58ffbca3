import { comparable } from '../compare/comparable.js';
import type * as z from 'zod/mini';
import { Refusal } from '../diagnostics/errors.js';
import { hint } from '../diagnostics/suggest.js';
import type { Binding, Interpretation } from './binding.js';
import { createHook } from './hook.js';
import { loadOrder } from './load-order.js';
import * as say from './messages.js';
import { buildingParts, referenceBuilding } from './outputs.js';
import type { Edition, Plugin, Supplement } from './plugin.js';
import { joinSupplements } from './supplements.js';

export interface Owned<Item> {
  readonly plugin: string;
  readonly item: Item;
}

/** Everything that the loaded plugins have registered, each with its owner. */
export interface Registry {
  readonly plugins: readonly Plugin[];
  readonly library: Map<string, Owned<Binding>>;
  readonly editions: Map<string, Owned<Edition>>;
  /** By the id of their edition. */
  readonly supplements: Map<string, readonly Owned<Supplement>[]>;
  readonly inputs: Map<string, Owned<z.core.$ZodType>>;
  readonly interpretations: Map<string, Owned<Interpretation>>;
}

export function claim<Item>(entries: Map<string, Owned<Item>>, name: string, plugin: string, item: Item): void {
  const first = entries.get(name);
  if (first) throw new Refusal([say.duplicate('', name, first.plugin, plugin)]);
  entries.set(name, { plugin, item });
}

function register(plugin: Plugin, registry: Registry): Registry {
  for (const binding of plugin.provides ?? []) claim(registry.library, binding.id, plugin.id, binding);
  for (const [name, schema] of Object.entries(plugin.inputs ?? {})) claim(registry.inputs, name, plugin.id, schema);
  for (const reading of plugin.interpretations ?? []) claim(registry.interpretations, reading.id, plugin.id, reading);
  for (const edition of plugin.editions ?? []) {
    // A parent that must be there already cannot be its own descendant.
    if (edition.parent !== undefined && !registry.editions.has(edition.parent))
      throw new Refusal([say.missingRequirement('', plugin.id, edition.parent)]);
    claim(registry.editions, edition.id, plugin.id, edition);
  }
  return registry;
}

/** An override for no edition, or of something that nothing binds or needs, is a slip that would pass unnoticed. */
function checkOverrides({ plugins, library, editions, supplements }: Registry): void {
  const added = plugins.flatMap(({ overrides = [] }) => overrides.flatMap(({ provides }) => provides));
  if (plugins.every(({ overrides }) => !overrides)) return;
  const bound = [
    ...Array.from(library.values(), ({ item }) => item),
    ...plugins.flatMap(({ components = [] }) => components),
    ...[...supplements.values()].flat().flatMap(({ item }) => item.provides ?? []),
    ...[...editions.values()]
      .flatMap(({ item }) => [item, ...(item.regimes ?? [])])
      .flatMap(({ provides, methods = [] }) => [...provides, ...methods.flatMap((method) => method.provides)]),
  ];
  const needed = [...bound, ...added].flatMap(({ needs }) =>
    Object.values(needs).filter(({ via }) => via !== 'replaced'),
  );
  const known = [buildingParts, referenceBuilding, comparable, ...bound, ...needed].map(({ id }) => id);
  for (const { id: plugin, overrides = [] } of plugins) {
    const refuseUnknown = (names: readonly string[], candidates: readonly string[]): void => {
      const unknown = names.find((name) => !candidates.includes(name));
      if (unknown !== undefined) throw new Refusal([say.unknownName('', plugin, unknown, hint(unknown, candidates))]);
    };
    for (const override of overrides) {
      refuseUnknown(override.editions ?? [], [...editions.keys()]);
      refuseUnknown(
        override.provides.filter(({ kind }) => kind !== 'check' && kind !== 'figures').map(({ id }) => id),
        known,
      );
    }
  }
}

export function loadPlugins(given: readonly Plugin[]): Registry {
  const plugins = loadOrder(given);
  const load = createHook(
    'load',
    plugins.map((plugin) => ({ plugin: plugin.id, run: (registry: Registry) => register(plugin, registry) })),
  );
  const registry = load(
    {
      plugins,
      library: new Map(),
      editions: new Map(),
      supplements: new Map(),
      inputs: new Map(),
      interpretations: new Map(),
    },
    undefined,
  );
  joinSupplements(registry);
  checkOverrides(registry);
  return registry;
}
