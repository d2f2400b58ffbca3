import type { Binding } from '../plugin/binding.js';
import type { Step } from '../plugin/container.js';
import type { Layer } from '../plugin/layers.js';
import { changedRows } from '../plugin/table.js';
import type { Override } from './result.js';

/** These steps and all that they need. */
export function reachedFrom(steps: readonly (Step | undefined)[]): Set<Step> {
  const reached = new Set(steps.filter((step) => step !== undefined));
  for (const { needs } of reached) for (const { step } of needs) reached.add(step);
  return reached;
}

/** What the vendors' layer replaces or adds. A table that none of the steps reads has no hand in the result. */
export function overridesOf(layers: readonly Layer[], steps: readonly (Step | undefined)[]): Override[] {
  const below = layers.filter(({ role }) => role !== 'override');
  const overriding = layers.flatMap(({ bindings, role }) => (role === 'override' ? [...bindings.values()] : []));
  if (overriding.length === 0) return [];
  const read = new Set<Binding>(Array.from(reachedFrom(steps), ({ binding }) => binding));
  return overriding.flatMap(({ plugin, item }) => {
    const old = below.findLast(({ bindings }) => bindings.has(item.id))?.bindings.get(item.id);
    const rows = changedRows(item, old?.item);
    if (rows && !read.has(item)) return [];
    const replaces = old && { replaces: old.plugin };
    return Object.freeze({ id: item.id, plugin, ...replaces, ...(rows && { rows: Object.freeze(rows) }) });
  });
}
