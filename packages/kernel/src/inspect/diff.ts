import { speaking } from '../diagnostics/errors.js';
import { editionNamed } from '../engine/choose-edition.js';
import type { EngineOptions } from '../engine/engine.js';
import type { Edition, Validity } from '../plugin/plugin.js';
import { loadPlugins } from '../plugin/registry.js';
import { bindingChange, type BindingChange } from './binding-change.js';
import { usedIn, viewsOf, type View } from './views.js';

/** A class of buildings and a method, under which both editions were set side by side. */
export interface DiffScope {
  /** Absent for the general rules. */
  readonly regime?: string;
  /** Of the first and of the second edition. They differ only where the default has changed. */
  readonly methods: readonly [string, string];
}

export interface DiffSide {
  readonly id: string;
  readonly title: string;
  readonly validity: readonly Validity[];
  /** For the general rules and for each regime; the default method first. */
  readonly rules: readonly { readonly regime?: string; readonly methods: readonly string[] }[];
}

export interface EditionDiff {
  readonly from: DiffSide;
  readonly to: DiffSide;
  readonly scopes: readonly DiffScope[];
  /** Checks are bindings of the kind `check`. Each change lists the positions of the scopes in which it shows. */
  readonly changes: readonly (BindingChange & { readonly scopes: readonly number[] })[];
}

const regimeOf = ({ rules: { regime } }: View): { regime?: string } => (regime === undefined ? {} : { regime });

function byRegime(views: readonly View[]): [View, ...View[]][] {
  const groups = new Map<string | undefined, [View, ...View[]]>();
  for (const view of views) {
    const group = groups.get(view.rules.regime);
    groups.set(view.rules.regime, group ? [...group, view] : [view]);
  }
  return [...groups.values()];
}

/** Like with like. Where no method of calculation is shared, the two defaults meet; without a regime, the general rules. */
function pairsOf(from: readonly View[], to: readonly View[]): [View, View][] {
  const regimes = new Set([...from, ...to].map(({ rules }) => rules.regime));
  return [...regimes].flatMap((regime) => {
    const [before = [], after = []] = [from, to].map((views) => {
      const own = views.filter(({ rules }) => rules.regime === regime);
      return own.length > 0 ? own : views.filter(({ rules, method }) => rules.regime === undefined && !method.metered);
    });
    const shared = after.flatMap((view) =>
      before.filter(({ method }) => method.id === view.method.id).map((old): [View, View] => [old, view]),
    );
    const unlike = shared.every(([{ method }]) => method.metered);
    return unlike && before[0] && after[0] ? [[before[0], after[0]], ...shared] : shared;
  });
}

/** What changes from one edition to another, read from the plugins. It needs no building. */
export function diffEditions(from: string, to: string, { plugins, language = 'en' }: EngineOptions): EditionDiff {
  return speaking(language, () => {
    const registry = loadPlugins(plugins);
    const editions = Array.from(registry.editions.values(), ({ item }) => item);
    const [first, second] = [editionNamed(editions, from), editionNamed(editions, to)];
    const sideOf = (edition: Edition): DiffSide => ({
      id: edition.id,
      title: edition.title[language],
      validity: edition.validity.map((period) => ({ ...period })),
      rules: byRegime(viewsOf(registry, edition)).map((views) => ({
        ...regimeOf(views[0]),
        methods: views.map(({ method }) => method.id),
      })),
    });

    const pairs = pairsOf(viewsOf(registry, first), viewsOf(registry, second));
    const changes = new Map<string, BindingChange & { scopes: number[] }>();
    for (const [scope, [oldView, newView]] of pairs.entries()) {
      const [before, after] = [usedIn(registry, oldView), usedIn(registry, newView)];
      for (const id of new Set([...after.keys(), ...before.keys()])) {
        const change = bindingChange(id, before, after, language);
        if (!change) continue;
        const key = JSON.stringify(change);
        changes.set(key, { ...change, scopes: [...(changes.get(key)?.scopes ?? []), scope] });
      }
    }
    return {
      from: sideOf(first),
      to: sideOf(second),
      scopes: pairs.map(([old, view]) => ({
        ...regimeOf(old),
        ...regimeOf(view),
        methods: [old.method.id, view.method.id],
      })),
      changes: [...changes.values()].sort((a, b) => a.id.localeCompare(b.id, 'en')),
    };
  });
}
