import type { Binding } from './binding.js';
import type { Edition, Method, Omission } from './plugin.js';
import type { Rules } from './regime.js';
import { claim, type Owned, type Registry } from './registry.js';

/** Bindings that shadow those of the layers before. */
export interface Layer {
  readonly bindings: ReadonlyMap<string, Owned<Binding>>;
  readonly repeals: readonly string[];
  readonly role: 'library' | 'method' | 'law' | 'regime' | 'override';
}

function layerOf(
  role: Layer['role'],
  owned: readonly Owned<readonly Binding[]>[],
  repeals: readonly string[] = [],
): Layer {
  const bindings = new Map<string, Owned<Binding>>();
  for (const { plugin, item } of owned) for (const binding of item) claim(bindings, binding.id, plugin, binding);
  return { bindings, repeals, role };
}

/** The edition and its ancestors, oldest first. */
export function lineage(registry: Registry, id: string | undefined): Owned<Edition>[] {
  const edition = id === undefined ? undefined : registry.editions.get(id);
  return edition ? [...lineage(registry, edition.item.parent), edition] : [];
}

/** What the edition and its ancestors leave to supplements that are not loaded. */
export function omissionsOf(registry: Registry, id: string): Omission[] {
  return lineage(registry, id).flatMap(({ item }) => item.omits ?? []);
}

function lawLayer({ supplements }: Registry, { plugin, item }: Owned<Edition>): Layer {
  const own = [...item.provides, ...(item.omits ?? []).flatMap(({ provides = [] }) => provides)];
  const added = (supplements.get(item.id) ?? []).map((one) => ({ plugin: one.plugin, item: one.item.provides ?? [] }));
  return layerOf('law', [{ plugin, item: own }, ...added], item.repeals);
}

// One layer for all vendors: two that replace the same thing are a conflict, not a matter of order.
function overrideLayer({ plugins }: Registry, edition: string | undefined): Layer {
  const owned = plugins.flatMap(({ id, overrides = [] }) =>
    overrides
      .filter(({ editions: only }) => only?.some((named) => named === edition) ?? true)
      .map(({ provides }) => ({ plugin: id, item: provides })),
  );
  return layerOf('override', owned);
}

/** The packs' library, what they give for a component, then the vendors' overrides for all editions. */
export function componentLayers(registry: Registry): Layer[] {
  return [
    { bindings: registry.library, repeals: [], role: 'library' },
    layerOf(
      'method',
      registry.plugins.map(({ id, components = [] }) => ({ plugin: id, item: components })),
    ),
    overrideLayer(registry, undefined),
  ];
}

/** The packs' library, the method, each edition from the oldest ancestor on, their regime, then the vendors' overrides. */
export function layersOf(registry: Registry, edition: Rules, method: Method): Layer[] {
  const editions = lineage(registry, edition.id);
  const added = editions.flatMap(({ item }) => registry.supplements.get(item.id) ?? []);
  const regimes = editions.flatMap(({ plugin, item }) =>
    (item.regimes ?? [])
      .filter(({ id }) => id === edition.regime && !method.metered)
      .map((own) => ({ plugin: added.find((one) => one.item.regimes?.includes(own))?.plugin ?? plugin, item: own })),
  );
  const methodOwner =
    [...regimes, ...added, ...editions].find(({ item }) => item.methods?.includes(method))?.plugin ?? edition.id;

  return [
    { bindings: registry.library, repeals: [], role: 'library' },
    layerOf('method', [{ plugin: methodOwner, item: method.provides }]),
    ...editions.map((owned) => lawLayer(registry, owned)),
    ...regimes.map(({ plugin, item }) => layerOf('regime', [{ plugin, item: item.provides }], item.repeals)),
    overrideLayer(registry, edition.id),
  ];
}
