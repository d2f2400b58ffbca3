import { comparable } from '../compare/comparable.js';
import { compareSides, editionsToCompare, type Comparison, type Side } from '../compare/comparison.js';
import { speaking } from '../diagnostics/errors.js';
import type { Language } from '../diagnostics/message.js';
import type { JsonSchema } from '../document/json-schema.js';
import { BUILDING, COMPONENT, DocumentReader } from '../document/reader.js';
import type { BuildingDocument } from '../document/schema.js';
import type { Kind, Token } from '../plugin/binding.js';
import { layersOf } from '../plugin/layers.js';
import type { Method, Plugin, Validity } from '../plugin/plugin.js';
import { regimesOf, type Rules } from '../plugin/regime.js';
import { loadPlugins, type Owned } from '../plugin/registry.js';
import { explanationOf, type Explanation } from '../quantity/explanation.js';
import type { Journal } from './calculation.js';
import { chooseEdition, chooseMethod, editionNamed } from './choose-edition.js';
import { componentProver, isComponent, toComponentResult } from './component.js';
import { completeGraph } from './complete.js';
import { findFigure } from './find-figure.js';
import { createPipeline } from './pipeline.js';
import { createPlan, type Plan } from './plan.js';
import { prove, setUp, type Setup } from './proof.js';
import type { ComponentResult, Result } from './result.js';
import { toResult } from './to-result.js';

export interface EngineOptions {
  readonly plugins: readonly Plugin[];
  /** Of messages and labels; English unless given. */
  readonly language?: Language;
}

export interface RunOptions {
  /** Left out, the document's country, state and date pick it. */
  readonly edition?: string;
  readonly method?: string;
  readonly language?: Language;
}

export interface EditionInfo {
  readonly id: string;
  readonly title: string;
  readonly country: string;
  readonly validity: readonly Validity[];
  readonly methods: readonly { readonly id: string; readonly title: string; readonly metered?: true }[];
  /** The last day for which its text was checked. */
  readonly confirmedUntil?: string;
  readonly parent?: string;
  readonly plugin: { readonly id: string; readonly version: string };
}

/** Every function is synchronous, leaves its input alone, and throws a `BaubilanzError` for what it refuses. */
export interface Engine {
  check(document: unknown, options?: RunOptions): Result;
  /** One building under several editions, with the causes of each difference from the first. */
  compare(
    document: unknown,
    options: { readonly editions: readonly string[]; readonly language?: Language },
  ): Comparison;
  /** One construction without a building. */
  component(document: unknown, options?: { readonly language?: Language }): ComponentResult;
  /** How a figure of a building's or a component's result came about, down to the document. */
  explain(document: unknown, figure: string, options?: RunOptions): Explanation;
  /** One procedure's value for a building, with nothing calculated that it does not need. */
  evaluate<Value>(document: unknown, procedure: Token<Value>, options?: RunOptions): Value;
  /** The reference building as an ordinary document, if the edition has one. */
  referenceBuilding(document: unknown, options?: RunOptions): BuildingDocument | undefined;
  editions(): EditionInfo[];
  /** What is bound under an edition, and by which plugin. */
  bindings(edition: string, method?: string): { id: string; kind: Kind; plugin: string }[];
  jsonSchema(of?: 'building' | 'component'): JsonSchema;
}

function mapItems<Item, Value>(
  entries: ReadonlyMap<string, Owned<Item>>,
  select: (item: Item) => Value,
): Map<string, Value> {
  return new Map([...entries].map(([name, { item }]) => [name, select(item)]));
}

export function createEngine({ plugins, language = 'en' }: EngineOptions): Engine {
  const registry = speaking(language, () => loadPlugins(plugins));
  const extensions = {
    inputs: mapItems(registry.inputs, (schema) => schema),
    interpretations: mapItems(registry.interpretations, ({ options }) => options),
  };
  const reader = new DocumentReader(BUILDING, extensions);
  const componentReader = new DocumentReader(COMPONENT, extensions);
  const proveComponent = componentProver(registry, componentReader);
  const pipeline = speaking(language, () => createPipeline(registry.plugins, reader));
  const editions = [...registry.editions.values()].map(({ item }) => item);

  // Wiring costs more than a whole proof, so it is done once for each edition and method.
  const regimes = new Map(editions.map((edition) => [edition, regimesOf(registry, edition)]));
  const plans = new Map<Rules, Map<Method, Plan>>(
    [...editions, ...[...regimes.values()].flat()].map((rules) => [rules, new Map()]),
  );
  const planFor = (edition: Rules, method: Method): Plan => {
    const plan = plans.get(edition)?.get(method) ?? createPlan(registry, edition, method);
    plans.get(edition)?.set(method, plan);
    return plan;
  };

  const run = <Value>(
    input: unknown,
    options: RunOptions = {},
    work: (setup: Setup, language: Language) => Value,
  ): Value => {
    const spoken = options.language ?? language;
    return speaking(spoken, () => {
      const journal: Journal = { notices: [], interpretations: new Map() };
      const document = reader.read(input, journal.notices);
      const edition = chooseEdition(editions, document, options.edition, journal.notices);
      const rules = regimes.get(edition)?.find(({ covers }) => covers(document)) ?? edition;
      const plan = planFor(rules, chooseMethod(rules, options.method, document));
      return work(setUp(completeGraph(document, plan, reader, journal), plan, pipeline, journal), spoken);
    });
  };

  const finish = (setup: Setup, spoken: Language): Result =>
    pipeline.finish(toResult(prove(setup, pipeline), spoken), setup.actual);
  const valueOf = <Value>({ actual }: Setup, { id }: Token<Value>): Value =>
    actual.calculation.evaluate(actual.plan.wiring.resolve(id, actual.edition)) as Value;
  const sideOf = (setup: Setup, spoken: Language): Side => ({
    result: finish(setup, spoken),
    offer: setup.actual.plan.wiring.has(comparable.id) ? valueOf(setup, comparable) : undefined,
  });

  return {
    check: (document, options) => run(document, options, finish),
    compare: (document, { editions: ids, language: spoken = language }) =>
      speaking(spoken, () =>
        compareSides(
          editionsToCompare(ids).map((edition) => run(document, { edition, language: spoken }, sideOf)),
          spoken,
        ),
      ),
    component: (document, { language: spoken = language } = {}) =>
      speaking(spoken, () => toComponentResult(proveComponent(document), spoken)),
    explain: (document, figure, options) => {
      const spoken = options?.language ?? language;
      if (isComponent(document))
        return speaking(spoken, () =>
          explanationOf(findFigure(proveComponent(document), figure), componentReader.jsonSchema, spoken),
        );
      return run(document, options, (setup) =>
        explanationOf(findFigure(prove(setup, pipeline), figure), reader.jsonSchema, spoken),
      );
    },
    evaluate: (document, procedure, options) => run(document, options, (setup) => valueOf(setup, procedure)),
    referenceBuilding: (document, options) => run(document, options, ({ reference }) => reference?.building.data),
    editions: () =>
      [...registry.editions.values()].map(
        ({ plugin, item: { id, title, country, validity, methods, confirmedUntil, parent } }) => ({
          id,
          title: title[language],
          country,
          validity: validity.map((entry) => ({ ...entry })),
          methods: methods.map(({ id, title, metered }) => ({ id, title, ...(metered && { metered }) })),
          ...(confirmedUntil !== undefined && { confirmedUntil }),
          ...(parent !== undefined && { parent }),
          plugin: { id: plugin, version: registry.plugins.find((loaded) => loaded.id === plugin)?.version ?? '' },
        }),
      ),
    bindings: (id, method) =>
      speaking(language, () => {
        const edition = editionNamed(editions, id);
        const bound = new Map(
          layersOf(registry, edition, chooseMethod(edition, method)).flatMap(({ bindings }) => [...bindings]),
        );
        return [...bound.values()].map(({ plugin, item }) => ({ id: item.id, kind: item.kind, plugin }));
      }),
    jsonSchema: (of) =>
      JSON.parse(JSON.stringify((of === 'component' ? componentReader : reader).jsonSchema)) as JsonSchema,
  };
}
