import type { Finding } from '../check/requirement.js';
import { Refusal } from '../diagnostics/errors.js';
import { hint } from '../diagnostics/suggest.js';
import type { DocumentReader } from '../document/reader.js';
import type { Step } from '../plugin/container.js';
import { createHook } from '../plugin/hook.js';
import * as say from '../plugin/messages.js';
import type { ElementFigures, Figures, FigureTable, ReferenceBuilding } from '../plugin/outputs.js';
import type { HookContext, Plugin, Stages } from '../plugin/plugin.js';
import type { Monthly, Quantity } from '../quantity/quantity.js';
import type { Calculation } from './calculation.js';
import { changedPaths, snapshot } from './changes.js';
import { soundFigures, soundFindings, soundNotices, soundResult } from './output-guard.js';
import type { Plan } from './plan.js';
import type { Override } from './result.js';

/** Plugins see the `HookContext`; the kernel's own taps need the rest. */
export interface StageContext extends HookContext {
  readonly plan: Plan;
  readonly calculation: Calculation;
}

export type Pipeline = {
  readonly [Stage in keyof Stages]: (value: Stages[Stage], context: StageContext) => Stages[Stage];
};

function outputOf<Output>(step: Step, calculation: Calculation, guard: (output: Output) => Output): Output {
  const output = calculation.evaluate(step) as Output;
  try {
    return guard(output);
  } catch (error) {
    throw say.blame(step.plugin, step.binding.id, error);
  }
}

export function calculate(_: Figures, { plan, calculation }: StageContext): Required<Figures> {
  const values: Record<string, Quantity<number | Monthly>> = {};
  const classes: Record<string, Quantity<string>> = {};
  const tables: Record<string, Quantity<FigureTable>> = {};
  let surfaces: readonly ElementFigures[] = [];
  for (const step of plan.figures) {
    const output = outputOf<Figures>(step, calculation, soundFigures);
    for (const id in output.values) {
      if (!Object.hasOwn(values, id)) continue;
      const first = plan.figures.find((other) => (calculation.evaluate(other) as Figures).values?.[id]);
      throw new Refusal([say.duplicate('', id, first?.plugin ?? '', step.plugin)]);
    }
    Object.assign(values, output.values);
    Object.assign(classes, output.classes);
    Object.assign(tables, output.tables);
    surfaces = output.surfaces ?? surfaces;
  }
  return { values, classes, surfaces, tables };
}

export function judge(_: readonly Finding[], { plan, calculation }: StageContext): Finding[] {
  const findings: Finding[] = [];
  for (const step of plan.checks)
    for (const finding of outputOf(step, calculation, soundFindings)) findings.push(finding);
  return findings;
}

function prescribe(_: ReferenceBuilding | null, { plan, calculation }: StageContext): ReferenceBuilding | null {
  return plan.reference ? (calculation.evaluate(plan.reference) as ReferenceBuilding) : null;
}

/** One entry for each tap, although `calculate` runs for the reference building too. */
function record(tap: Override, changed: readonly string[], { journal, isReference }: Calculation): void {
  if (changed.length === 0) return;
  const { changes = [] } = journal;
  const earlier = changes.find(({ id, hook }) => id === tap.id && hook === tap.hook);
  const paths = changed.filter(Boolean).map((path) => (isReference ? `reference.${path}` : path));
  const entry = Object.freeze({ ...tap, paths: Object.freeze([...(earlier?.paths ?? []), ...paths]) });
  journal.changes = [...changes.filter((other) => other !== earlier), entry];
}

export function overridesIn({ plan, calculation }: StageContext): readonly Override[] {
  const { changes } = calculation.journal;
  return changes ? [...plan.overrides, ...changes] : plan.overrides;
}

export function createPipeline(plugins: readonly Plugin[], reader: DocumentReader): Pipeline {
  const stage = <Stage extends keyof Stages>(
    name: Stage,
    guard: (returned: Stages[Stage], passed: Stages[Stage]) => Stages[Stage],
    own?: (value: Stages[Stage], context: StageContext) => Stages[Stage],
  ): ((value: Stages[Stage], context: StageContext) => Stages[Stage]) =>
    createHook<Stages[Stage], StageContext>(name, [
      ...(own ? [{ plugin: 'kernel', stage: -Infinity, run: own }] : []),
      ...plugins.flatMap(({ id, hooks }) =>
        (hooks?.[name] ?? []).map((tap) => ({
          ...tap,
          plugin: id,
          run: (value: Stages[Stage], { building, edition, method, calculation }: StageContext): Stages[Stage] => {
            const hook: keyof Stages = name;
            const before = hook === 'validate' ? undefined : snapshot(value);
            const next: Stages[Stage] | undefined = tap.run(value, { building, edition, method });
            // The hook itself refuses these two, in better words.
            if ((next as unknown) === undefined || next instanceof Promise) return next;
            const sound = guard(next, value);
            if (hook !== 'validate')
              record({ id: tap.name ?? id, plugin: id, hook }, changedPaths(before, sound), calculation);
            return sound;
          },
        })),
      ),
    ]);

  // A plain error, so that the plugin is named and not the user's file.
  const revalidate = (document: unknown): Stages['prepare'] => {
    try {
      return reader.read(document, []);
    } catch (error) {
      if (!(error instanceof Refusal)) throw error;
      throw new Error(error.notices.map((notice) => `${notice.path}: ${notice.text('en')}`).join(' '), {
        cause: error,
      });
    }
  };

  const finish = stage('finish', soundResult);
  const pipeline: Pipeline = {
    validate: stage('validate', soundNotices),
    // The document is frozen, so the same one is still valid.
    prepare: stage('prepare', (returned, passed) => (returned === passed ? returned : revalidate(returned))),
    reference: stage(
      'reference',
      (returned) => returned && { clause: returned.clause, document: revalidate(returned.document) },
      prescribe,
    ),
    calculate: stage(
      'calculate',
      ({ values, classes, surfaces, tables }) =>
        soundFigures({
          values: { ...values },
          classes: { ...classes },
          surfaces: [...surfaces],
          tables: { ...tables },
        }),
      calculate,
    ),
    check: stage('check', soundFindings, judge),
    // The record is written last, so that no hook can take itself out of it.
    finish: (result, context) => {
      const finished = finish(result, context);
      return context.calculation.journal.changes ? { ...finished, overrides: overridesIn(context) } : finished;
    },
  };
  for (const { id, hooks = {} } of plugins) {
    const unknown = Object.keys(hooks).find((name) => !Object.hasOwn(pipeline, name));
    if (unknown !== undefined)
      throw new Refusal([say.unknownName('', id, unknown, hint(unknown, Object.keys(pipeline)))]);
  }
  return pipeline;
}
