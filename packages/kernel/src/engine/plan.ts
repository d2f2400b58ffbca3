import { Refusal } from '../diagnostics/errors.js';
import { hint } from '../diagnostics/suggest.js';
import { Wiring, type Step } from '../plugin/container.js';
import { componentLayers, layersOf, omissionsOf, type Layer } from '../plugin/layers.js';
import * as say from '../plugin/messages.js';
import { buildingParts, referenceBuilding, surveyedBuilding } from '../plugin/outputs.js';
import type { Edition, Method, Plugin } from '../plugin/plugin.js';
import { type Rules } from '../plugin/regime.js';
import type { Registry } from '../plugin/registry.js';
import { needsSupplement } from '../plugin/supplements.js';
import { overridesOf } from './overrides.js';
import type { Result } from './result.js';

/** One edition and method, wired once and then run for any number of buildings. */
export interface Plan {
  readonly edition: Rules;
  readonly method: Method;
  readonly wiring: Wiring;
  readonly division: Step | undefined;
  readonly survey: Step | undefined;
  readonly reference: Step | undefined;
  readonly figures: readonly Step[];
  readonly checks: readonly Step[];
  readonly plugins: Result['plugins'];
  readonly overrides: Result['overrides'];
}

/** The figures and checks in force, with their owners, in the order in which they first appeared. */
function outputsOf(layers: readonly Layer[], edition: string): Map<string, string> {
  const outputs = new Map<string, string>();
  for (const { bindings, repeals, role } of layers) {
    for (const id of repeals) {
      // A regime may repeal what only a later edition brings, or what one has since repealed for all.
      if (!outputs.delete(id) && role !== 'regime')
        throw new Refusal([say.unknownName('', edition, id, hint(id, [...outputs.keys()]))]);
    }
    if (role === 'library') continue;
    for (const [id, { plugin, item }] of bindings)
      if (item.kind === 'figures' || item.kind === 'check') outputs.set(id, plugin);
  }
  return outputs;
}

/** The plugins that can have a hand in a result: those named, those with hooks, and all that they depend on. */
function involved(plugins: readonly Plugin[], named: readonly string[]): Result['plugins'] {
  const ids = new Set(['kernel', ...named]);
  for (const { id, hooks, requires = {}, brings = [] } of plugins.toReversed()) {
    if (hooks) ids.add(id);
    if (ids.has(id))
      for (const needed of [...Object.keys(requires), ...brings.map((plugin) => plugin.id)]) ids.add(needed);
  }
  return plugins.filter(({ id }) => ids.has(id)).map(({ id, version }) => Object.freeze({ id, version }));
}

export function createPlan(registry: Registry, edition: Rules, method: Method): Plan {
  return planOf(registry, layersOf(registry, edition, method), edition, method);
}

const NO_METHOD: Method = { id: 'none', title: '', provides: [] };

/** For a building that the edition cannot calculate without a supplement: nothing but the checks that say so. */
export function createOpenPlan(registry: Registry, edition: Edition): Plan {
  const checks = omissionsOf(registry, edition.id)
    .flatMap(({ provides = [] }) => provides)
    .filter(({ kind }) => kind === 'check');
  const bindings = new Map(checks.map((item) => [item.id, { plugin: edition.id, item }]));
  return planOf(registry, [{ bindings, repeals: [], role: 'method' }], edition, NO_METHOD);
}

const ALONE: Method = { id: 'component', title: '', provides: [] };
const NO_LAW: Edition = {
  id: 'component',
  title: { en: '', de: '' },
  country: '',
  validity: [],
  methods: [ALONE],
  provides: [],
};

/** A component stands under no edition. */
export function createComponentPlan(registry: Registry): Plan {
  const omitted = [...registry.editions.values()].flatMap(({ item }) => item.omits ?? []).find((one) => one.components);
  if (omitted && registry.plugins.every(({ components = [] }) => components.length === 0))
    throw new Refusal([needsSupplement('', 'component', omitted.advice)]);
  return planOf(registry, componentLayers(registry), NO_LAW, ALONE);
}

function planOf(registry: Registry, layers: readonly Layer[], edition: Rules, method: Method): Plan {
  const owner = registry.editions.get(edition.id)?.plugin ?? edition.id;
  const byMethod = layers.filter(({ role }) => role === 'method');
  const methodOnly = method.metered ?? method === ALONE;
  const owners = layers
    .filter(({ role }) => role !== 'library')
    .flatMap(({ bindings }) => Array.from(bindings.values(), ({ plugin }) => plugin));

  const wiring = new Wiring(layers);
  const outputs = [...outputsOf(methodOnly ? byMethod : layers, owner)].map(([id, plugin]) =>
    wiring.resolve(id, plugin),
  );
  const ofEnvelope = (id: string): Step | undefined =>
    !methodOnly && wiring.has(id) ? wiring.resolve(id, owner) : undefined;
  const [division, survey, reference] = [buildingParts, surveyedBuilding, referenceBuilding].map(({ id }) =>
    ofEnvelope(id),
  );
  const overrides = overridesOf(layers, [...outputs, division, survey, reference]);
  return {
    edition,
    method,
    wiring,
    division,
    survey,
    reference,
    figures: outputs.filter(({ binding }) => binding.kind === 'figures'),
    checks: outputs.filter(({ binding }) => binding.kind === 'check'),
    plugins: Object.freeze(involved(registry.plugins, [owner, ...owners])),
    overrides: Object.freeze(overrides),
  };
}
