import { comparable } from '../compare/comparable.js';
import { compareSides, editionsToCompare, type Comparison, type Side } from '../compare/comparison.js';
import { speaking } from '../diagnostics/errors.js';
import type { Language } from '../diagnostics/message.js';
import type { ComponentDocument } from '../document/component.js';
import type { JsonSchema } from '../document/json-schema.js';
import { BUILDING, COMPONENT, DocumentReader } from '../document/reader.js';
import type { BuildingDocument } from '../document/schema.js';
import type { Kind, Procedure, Token } from '../plugin/binding.js';
import { layersOf, omissionsOf } from '../plugin/layers.js';
import type { Method, Plugin, Validity } from '../plugin/plugin.js';
import { regimesOf } from '../plugin/regime.js';
import { loadPlugins, type Owned } from '../plugin/registry.js';
import { explanationOf, type Explanation } from '../quantity/explanation.js';
import { needsIn, scopeIn, valueIn, type LoneScope } from './alone.js';
import { chooseMethod, editionNamed } from './choose-edition.js';
import { componentProver, isComponent, toComponentResult } from './component.js';
import { joinParts, partNamed } from './divided.js';
import { findFigure } from './find-figure.js';
import type { EditionId, FigureName, MethodId } from './known.js';
import { createPipeline } from './pipeline.js';
import { prove, type Setup } from './proof.js';
import type { ComponentResult, Result } from './result.js';
import { Starter, type Start } from './starter.js';
import { toResult } from './to-result.js';

export interface EngineOptions {
  readonly plugins: readonly Plugin[];
  /** Of messages and labels; English unless given. */
  readonly language?: Language;
  /** Never tries to generate code, which a strict Content-Security-Policy would report. Reading a document is slower. */
  readonly jitless?: boolean;
}

export interface RunOptions {
  /** Left out, the document's country, state and date pick it. */
  readonly edition?: EditionId;
  readonly method?: MethodId;
  /** The id of one part, where the edition proves a mixed building in parts. Only `check` and `compare` do without. */
  readonly part?: string;
  readonly language?: Language;
}

export interface MethodInfo {
  readonly id: MethodId;
  readonly title: string;
  readonly metered?: true;
}

export interface EditionInfo {
  readonly id: EditionId;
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

/** Anything, since the engine checks what it is given. Unlike `unknown`, it lets an editor complete a literal. */
// eslint-disable-next-line @typescript-eslint/no-empty-object-type
export type Unchecked<Document> = Document | {} | null | undefined;

/* eslint-disable @typescript-eslint/no-generated-empty-object-type -- `Unchecked` holds `{}` on purpose. */

/** Every function is synchronous, leaves its input alone, and throws a `BaubilanzError` for what it refuses. */
export interface Engine {
  check(document: Unchecked<BuildingDocument>, options?: RunOptions): Result;
  /** One building under several editions, with the causes of each difference from the first. */
  compare(
    document: Unchecked<BuildingDocument>,
    options: { readonly editions: readonly EditionId[]; readonly language?: Language },
  ): Comparison;
  /** One construction without a building. */
  component(document: Unchecked<ComponentDocument>, options?: { readonly language?: Language }): ComponentResult;
  /** How a figure of a building's or a component's result came about, down to the document. */
  explain(
    document: Unchecked<BuildingDocument | ComponentDocument>,
    figure: FigureName,
    options?: RunOptions,
  ): Explanation;
  /** One procedure's value for a building, with nothing calculated that it does not need. */
  evaluate<Value>(document: Unchecked<BuildingDocument>, procedure: Token<Value>, options?: RunOptions): Value;
  /** The same, by an id that `bindings` lists. */
  evaluate(document: Unchecked<BuildingDocument>, id: string, options?: RunOptions): unknown;
  /** The first argument of `procedure.run`, as the edition would supply it. */
  needs<Inputs>(
    document: Unchecked<BuildingDocument>,
    procedure: Procedure<Inputs, unknown>,
    options?: RunOptions,
  ): Inputs;
  /** The second argument of `procedure.run`. */
  scope(document: Unchecked<BuildingDocument>, options?: RunOptions): LoneScope;
  /** The reference building as an ordinary document, if the edition has one. */
  referenceBuilding(document: Unchecked<BuildingDocument>, options?: RunOptions): BuildingDocument | undefined;
  editions(): EditionInfo[];
  /** The texts that can be read in several ways. The first option is the default. */
  interpretations(): { id: string; label: string; clause: string; options: string[]; plugin: string }[];
  /** What is bound under an edition, and by which plugin. */
  bindings(edition: EditionId, method?: MethodId): { id: string; kind: Kind; plugin: string }[];
  /** In full with the plugin `descriptions`; without it an outline of keys, types, choices, ranges and units. */
  jsonSchema(of?: 'building' | 'component'): JsonSchema;
}

/* eslint-enable @typescript-eslint/no-generated-empty-object-type */

function toMethodInfo({ id, title, metered }: Method): MethodInfo {
  return { id, title, ...(metered && { metered }) };
}

function mapItems<Item, Value>(
  entries: ReadonlyMap<string, Owned<Item>>,
  select: (item: Item) => Value,
): Map<string, Value> {
  return new Map([...entries].map(([name, { item }]) => [name, select(item)]));
}

export function createEngine({ plugins, language = 'en', jitless = false }: EngineOptions): Engine {
  const registry = speaking(language, () => loadPlugins(plugins));
  const extensions = {
    inputs: mapItems(registry.inputs, (schema) => schema),
    interpretations: mapItems(registry.interpretations, ({ options }) => options),
    toJsonSchema: registry.plugins.findLast(({ toJsonSchema }) => toJsonSchema)?.toJsonSchema,
  };
  const reader = new DocumentReader(BUILDING, extensions, jitless);
  const componentReader = new DocumentReader(COMPONENT, extensions, jitless);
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
  const valueOf = <Value>(setup: Setup, wanted: Token<Value> | string): Value => valueIn(setup, wanted) as Value;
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
    evaluate: <Value>(document: unknown, procedure: Token<Value> | string, options?: RunOptions) =>
      run(document, options, (setup) => valueOf(setup, procedure)),
    needs: (document, procedure, options) => run(document, options, (setup) => needsIn(setup, procedure) as never),
    scope: (document, options) => run(document, options, scopeIn),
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
    interpretations: () =>
      Array.from(registry.interpretations, ([id, { plugin, item }]) => ({
        id,
        label: item[language],
        clause: item.clause,
        options: [...item.options],
        plugin,
      })),
    bindings: (id, method) =>
      speaking(language, () => {
        const edition = editionNamed(editions, id);
        const bound = new Map(
          layersOf(registry, edition, chooseMethod(edition, omissionsOf(registry, id), method)).flatMap(
            ({ bindings }) => [...bindings],
          ),
        );
        return [...bound.values()].map(({ plugin, item }) => ({ id: item.id, kind: item.kind, plugin }));
      }),
    jsonSchema: (of) =>
      JSON.parse(JSON.stringify((of === 'component' ? componentReader : reader).jsonSchema)) as JsonSchema,
  };
}
