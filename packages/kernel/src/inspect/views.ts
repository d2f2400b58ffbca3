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

export type Bound = ReadonlyMap<string, Stack>;

/** The default first. A metered method is the same for every class of buildings, and comes once. */
export function viewsOf(registry: Registry, edition: Edition): View[] {
  return [edition, ...regimesOf(registry, edition)].flatMap((rules: Rules) =>
    rules.methods.filter(({ metered }) => !metered || rules === edition).map((method) => ({ rules, method })),
  );
}

export function boundIn(registry: Registry, { rules, method }: View): Bound {
  const stacks = new Map<string, Stack>();
  for (const { bindings } of layersOf(registry, rules, method))
    for (const [id, owned] of bindings) {
      const buildsOn = Object.values(owned.item.needs).some((need) => need.via === 'replaced' && need.id === id);
      stacks.set(id, [owned, ...((buildsOn && stacks.get(id)) || [])]);
    }
  return stacks;
}

/** What a proof can come to use. Every edition sees the whole library, but needs only a part. */
export function usedIn(registry: Registry, view: View): Bound {
  const { checks, figures, reference, survey, division } = createPlan(registry, view.rules, view.method);
  const steps = reachedFrom([...checks, ...figures, reference, survey, division]);
  const used = new Set(Array.from(steps, ({ binding }) => binding.id));
  return new Map([...boundIn(registry, view)].filter(([id]) => used.has(id)));
}

function noBuilding(): never {
  throw new Error('there is no building');
}

const WITHOUT_BUILDING: Scope = {
  get building() {
    return noBuilding();
  },
  get country() {
    return noBuilding();
  },
  report: () => undefined,
  interpret: ({ options }) => options[0],
};

/** The value of a binding under the default interpretations. Undefined if it depends on the building. */
export function dataOf(bound: Bound, id: string): unknown {
  const valueOf = ([top, ...below]: readonly Owned<Binding>[], waiting: readonly Binding[]): unknown => {
    if (!top || waiting.includes(top.item) || top.item.kind === 'check' || top.item.kind === 'figures') noBuilding();
    const needs = Object.entries(top.item.needs).map(([name, need]) => {
      if (need.via === 'reference' || (need.via === 'replaced' && need.id !== top.item.id)) noBuilding();
      return [name, valueOf(need.via ? below : (bound.get(need.id) ?? []), [...waiting, top.item])];
    });
    return top.item.run(Object.fromEntries(needs) as never, WITHOUT_BUILDING);
  };
  try {
    return valueOf(bound.get(id) ?? [], []);
  } catch {
    return undefined;
  }
}
