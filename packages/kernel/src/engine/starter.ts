import { Refusal } from '../diagnostics/errors.js';
import type { DocumentReader } from '../document/reader.js';
import type { BuildingDocument } from '../document/schema.js';
import { buildGraph } from '../graph/building.js';
import { omissionsOf } from '../plugin/layers.js';
import type { BuildingPart } from '../plugin/outputs.js';
import type { Edition, Method, Omission } from '../plugin/plugin.js';
import { regimesOf, type Rules } from '../plugin/regime.js';
import type { Registry } from '../plugin/registry.js';
import { needsSupplement, refuseUnreadInputs } from '../plugin/supplements.js';
import { Calculation, type Journal } from './calculation.js';
import { chooseEdition, chooseMethod } from './choose-edition.js';
import { completeGraph } from './complete.js';
import type { Pipeline, StageContext } from './pipeline.js';
import { createOpenPlan, createPlan, type Plan } from './plan.js';
import { contextOf, setUp, validate, type Setup } from './proof.js';

export interface Choice {
  readonly edition?: string;
  readonly method?: string;
}

/** The building, or one of the parts into which the edition divides it. */
export interface Start {
  readonly part?: BuildingPart;
  setUp(): Setup;
}

/** Takes a document as far as the plans that will prove it. */
export class Starter {
  readonly #editions: readonly Edition[];
  readonly #regimes: ReadonlyMap<Edition, ReturnType<typeof regimesOf>>;
  readonly #plans = new Map<Rules, Map<Method, Plan>>();

  constructor(
    private readonly registry: Registry,
    private readonly reader: DocumentReader,
    private readonly pipeline: Pipeline,
  ) {
    this.#editions = Array.from(registry.editions.values(), ({ item }) => item);
    this.#regimes = new Map(this.#editions.map((edition) => [edition, regimesOf(registry, edition)]));
  }

  start(input: unknown, choice: Choice): readonly Start[] {
    const { reader, pipeline } = this;
    const journal: Journal = { notices: [], interpretations: new Map() };
    const document = reader.read(input, journal.notices);
    const edition = chooseEdition(this.#editions, document, choice.edition, journal.notices);
    const omissions = omissionsOf(this.registry, edition.id);
    if (omissions.some(({ covers }) => covers?.(document))) {
      const open = contextOf(buildGraph(document), createOpenPlan(this.registry, edition), journal);
      return [{ setUp: () => setUp(open, pipeline, journal) }];
    }
    refuseUnreadInputs(omissions, input);

    const parts = this.#partsOf(document, edition, choice, journal);
    if (parts.length === 0) {
      const rules = this.#rulesFor(edition, document);
      const plan = this.#planFor(rules, chooseMethod(rules, omissions, choice.method, document));
      const whole = contextOf(completeGraph(document, plan, reader, journal), plan, journal);
      validate(whole, pipeline, journal);
      return [{ setUp: () => this.#setUp(whole, omissions, journal) }];
    }

    // The hooks look for faults in what the user wrote, not in the pieces.
    validate(contextOf(buildGraph(document), this.#planFor(edition, edition.methods[0]), journal), pipeline, journal);
    const offers = ({ methods }: Rules): boolean => methods.some(({ id }) => id === choice.method);
    const offered = parts.some((part) => offers(this.#rulesFor(edition, part.document)));
    return parts.map((part) => {
      const rules = this.#rulesFor(edition, part.document);
      const plan = this.#planFor(
        rules,
        chooseMethod(rules, omissions, offered && !offers(rules) ? undefined : choice.method),
      );
      const own: Journal = { notices: [...journal.notices], interpretations: new Map(journal.interpretations) };
      const building = buildGraph(part.document, undefined, undefined, document);
      return { part, setUp: () => this.#setUp(contextOf(building, plan, own), omissions, own) };
    });
  }

  /** A hook may bring in what only an absent supplement reads. */
  #setUp(asGiven: StageContext, omissions: readonly Omission[], journal: Journal): Setup {
    const setup = setUp(asGiven, this.pipeline, journal);
    const { data } = setup.actual.building;
    if (data === asGiven.building.data) return setup;
    const omitted = omissions.find(({ covers }) => covers?.(data));
    if (omitted) throw new Refusal([needsSupplement('', 'prepare', omitted.advice)]);
    refuseUnreadInputs(omissions, data);
    return setup;
  }

  #rulesFor(edition: Edition, document: BuildingDocument): Rules {
    return this.#regimes.get(edition)?.find(({ covers }) => covers(document)) ?? edition;
  }

  /** Wiring costs more than a whole proof, so it is done once for each edition, regime and method. */
  #planFor(rules: Rules, method: Method): Plan {
    const plans = this.#plans.get(rules) ?? new Map<Method, Plan>();
    const plan = plans.get(method) ?? createPlan(this.registry, rules, method);
    this.#plans.set(rules, plans.set(method, plan));
    return plan;
  }

  #partsOf(document: BuildingDocument, edition: Edition, choice: Choice, journal: Journal): readonly BuildingPart[] {
    const { zones = [], surfaces, survey } = document;
    if (!surfaces || survey || zones.every(({ use }) => use === zones[0]?.use)) return [];
    if (edition.methods.some(({ id, metered }) => metered && id === choice.method)) return [];
    const { division } = this.#planFor(edition, edition.methods[0]);
    if (!division) return [];
    const calculation = new Calculation(buildGraph(document), edition.country, journal);
    const parts = calculation.evaluate(division) as readonly BuildingPart[];
    const errors = journal.notices.filter(({ severity }) => severity === 'error');
    if (errors.length > 0) throw new Refusal(errors);
    return parts;
  }
}
