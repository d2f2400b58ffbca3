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
import { regimesOf } from '../plugin/regime.js';
import { loadPlugins, type Owned } from '../plugin/registry.js';
import { explanationOf, type Explanation } from '../quantity/explanation.js';
import { chooseMethod, editionNamed } from './choose-edition.js';
import { componentProver, isComponent, toComponentResult } from './component.js';
import { joinParts, partNamed } from './divided.js';
import { findFigure } from './find-figure.js';
import { createPipeline } from './pipeline.js';
import { prove, type Setup } from './proof.js';
import type { ComponentResult, Result } from './result.js';
import { Starter, type Start } from './starter.js';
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
  /** The id of one part, where the edition proves a mixed building in parts. Only `check` and `compare` do without. */
  readonly part?: string;
  readonly language?: Language;
}

interface MethodInfo {
  readonly id: string;
  readonly title: string;
  readonly metered?: true;
}

export interface EditionInfo {
  readonly id: string;
  readonly title: string;
  readonly country: string;
  readonly validity: readonly Validity[];
  readonly methods: readonly MethodInfo[];
  /** The classes of buildings that have rules of their own, with the methods for them. */
  readonly regimes: readonly { readonly id: string; readonly methods: readonly MethodInfo[] }[];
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

function toMethodInfo({ id, title, metered }: Method): MethodInfo {
  return { id, title, ...(metered && { metered }) };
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

  const starter = new Starter(registry, reader, pipeline);

  const run = <Value>(
    input: unknown,
    options: RunOptions = {},
    work: (setup: Setup, language: Language) => Value,
  ): Value => {
    const spoken = options.language ?? language;
    return speaking(spoken, () => work(partNamed(starter.start(input, options), options.part).setUp(), spoken));
  };

  const finish = (setup: Setup, spoken: Language): Result =>
    pipeline.finish(toResult(prove(setup, pipeline), spoken), setup.actual);
  const valueOf = <Value>({ actual }: Setup, { id }: Token<Value>): Value =>
    actual.calculation.evaluate(actual.plan.wiring.resolve(id, actual.edition)) as Value;
  const resultOf = (starts: readonly Start[], spoken: Language): Result =>
    joinParts(
      starts.flatMap((start) => (start.part ? [[start.part, finish(start.setUp(), spoken)] as const] : [])),
      spoken,
    );
  const sideOf = (starts: readonly Start[], spoken: Language): Side => {
    if (starts.length > 1) return { result: resultOf(starts, spoken), offer: undefined };
    const setup = partNamed(starts, undefined).setUp();
    const offers = setup.actual.plan.wiring.has(comparable.id);
    return { result: finish(setup, spoken), offer: offers ? valueOf(setup, comparable) : undefined };
  };

  return {
    check: (document, options = {}) => {
      const spoken = options.language ?? language;
      return speaking(spoken, () => {
        const starts = starter.start(document, options);
        return starts.length > 1 && options.part === undefined
          ? resultOf(starts, spoken)
          : finish(partNamed(starts, options.part).setUp(), spoken);
      });
    },
    compare: (document, { editions: ids, language: spoken = language }) =>
      speaking(spoken, () =>
        compareSides(
          editionsToCompare(ids).map((edition) => sideOf(starter.start(document, { edition }), spoken)),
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
        ({ plugin, item, item: { id, title, country, validity, methods, confirmedUntil, parent } }) => ({
          id,
          title: title[language],
          country,
          validity: validity.map((entry) => ({ ...entry })),
          methods: methods.map(toMethodInfo),
          regimes: regimesOf(registry, item).map((rules) => ({
            id: rules.regime,
            methods: rules.methods.map(toMethodInfo),
          })),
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
