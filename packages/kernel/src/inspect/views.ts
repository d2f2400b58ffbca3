import { reachedFrom } from '../engine/overrides.js';
import { createPlan } from '../engine/plan.js';
import type { Binding, Scope } from '../plugin/binding.js';
import { layersOf } from '../plugin/layers.js';
import type { Edition, Method } from '../plugin/plugin.js';
import { regimesOf, type Rules } from '../plugin/regime.js';
import type { Owned, Registry } from '../plugin/registry.js';

/** One way in which an edition proves a building: the rules for its class, and a method. */
export interface View {
  readonly rules: Rules;
  readonly method: Method;
}

/** A binding, and under it those whose value it builds on. */
export type Stack = readonly [Owned<Binding>, ...Owned<Binding>[]];

/** The default first. A metered method is the same for every class of buildings, and comes once. */
export function viewsOf(registry: Registry, edition: Edition): View[] {
  return [edition, ...regimesOf(registry, edition)].flatMap((rules: Rules) =>
    rules.methods.filter(({ metered }) => !metered || rules === edition).map((method) => ({ rules, method })),
  );
}

export function boundIn(registry: Registry, { rules, method }: View): Map<string, Stack> {
  const stacks = new Map<string, Stack>();
  for (const { bindings } of layersOf(registry, rules, method))
    for (const [id, owned] of bindings) {
      const buildsOn = Object.values(owned.item.needs).some((need) => need.via === 'replaced' && need.id === id);
      stacks.set(id, [owned, ...((buildsOn && stacks.get(id)) || [])]);
    }
  return stacks;
}

/** What a proof can come to use. Every edition sees the whole library, but needs only a part. */
export function usedIn(registry: Registry, view: View): Map<string, Stack> {
  const { checks, figures, reference, survey, division } = createPlan(registry, view.rules, view.method);
  const steps = reachedFrom([...checks, ...figures, reference, survey, division]);
  const used = new Set(Array.from(steps, ({ binding }) => binding.id));
  return new Map([...boundIn(registry, view)].filter(([id]) => used.has(id)));
}

/** The value of a binding that depends on no building, and otherwise undefined. */
export function dataOf([top, ...below]: readonly Owned<Binding>[]): unknown {
  if (!top || top.item.kind === 'check' || top.item.kind === 'figures') return undefined;
  const needs = Object.entries(top.item.needs);
  if (needs.some(([, { id, via }]) => via !== 'replaced' || id !== top.item.id)) return undefined;
  const replaced = dataOf(below);
  if (needs.length > 0 && replaced === undefined) return undefined;
  // A revoked proxy throws at any touch, so only a binding that never looks at the run gets through.
  const { proxy, revoke } = Proxy.revocable({} as Scope, {});
  revoke();
  try {
    return top.item.run(Object.fromEntries(needs.map(([name]) => [name, replaced])) as never, proxy);
  } catch {
    return undefined;
  }
}
