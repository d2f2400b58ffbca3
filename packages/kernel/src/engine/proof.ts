import { figuresOf, type Finding } from '../check/requirement.js';
import { Refusal } from '../diagnostics/errors.js';

import { buildGraph, type Building } from '../graph/building.js';
import { blame } from '../plugin/messages.js';
import type { Figures, ReferenceBuilding } from '../plugin/outputs.js';
import { gapsOf } from '../quantity/pedigree.js';
import { Calculation, type Journal } from './calculation.js';
import type { Pipeline, StageContext } from './pipeline.js';
import type { Plan } from './plan.js';

/** A building and its reference building, ready to be calculated. */
export interface Setup {
  readonly actual: StageContext;
  readonly reference: StageContext | undefined;
  readonly journal: Journal;
}

/** Every figure and finding of one run, with their pedigree. Results and explanations are views of it. */
export interface Proof extends Setup {
  readonly figures: Required<Figures>;
  readonly referenceFigures: Required<Figures> | undefined;
  readonly findings: readonly Finding[];
}

const NOTHING: Required<Figures> = Object.freeze({
  values: Object.freeze({}),
  classes: Object.freeze({}),
  surfaces: Object.freeze([]),
  tables: Object.freeze({}),
});

function referenceGraph({ document, clause }: ReferenceBuilding, plan: Plan): Building {
  try {
    return buildGraph(document, clause);
  } catch (error) {
    throw blame(plan.reference?.plugin ?? plan.edition.id, 'referenceBuilding', error);
  }
}

export function contextOf(building: Building, plan: Plan, journal: Journal): StageContext {
  return {
    building,
    edition: plan.edition.id,
    method: plan.method.id,
    plan,
    calculation: new Calculation(building, plan.edition.country, journal),
  };
}

export function validate(asGiven: StageContext, pipeline: Pipeline, journal: Journal): void {
  const faults = pipeline.validate([], asGiven);
  if (faults.some(({ severity }) => severity === 'error')) throw new Refusal(faults);
  journal.notices.push(...faults);
}

/** The hooks prepare and reference. */
export function setUp(asGiven: StageContext, pipeline: Pipeline, journal: Journal): Setup {
  const { plan, building } = asGiven;
  const prepared = pipeline.prepare(building.data, asGiven);
  const actual =
    prepared === building.data
      ? asGiven
      : contextOf(buildGraph(prepared, undefined, building.assumed, building.partOf), plan, journal);
  const prescribed = pipeline.reference(null, actual);
  const reference = prescribed ? contextOf(referenceGraph(prescribed, plan), plan, journal) : undefined;
  actual.calculation.reference = reference?.calculation;
  return { actual, reference, journal };
}

/** The hooks calculate and check. */
export function prove({ actual, reference, journal }: Setup, pipeline: Pipeline): Proof {
  const figures = pipeline.calculate(NOTHING, actual);
  const referenceFigures = reference && pipeline.calculate(NOTHING, reference);
  const findings = pipeline.check([], actual);
  // Some faults show only against an edition's own rules, such as too short a period of metering.
  const undecided = findings.filter(({ verdict }) => verdict === 'undetermined').flatMap(figuresOf);
  const errors = gapsOf(undecided).filter(({ severity }) => severity === 'error');
  if (errors.length > 0) throw new Refusal(errors);
  return { actual, reference, journal, figures, referenceFigures, findings };
}
