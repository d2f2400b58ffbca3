import type { Finding } from '../check/requirement.js';
import { Refusal } from '../diagnostics/errors.js';
import { hint } from '../diagnostics/suggest.js';
import type { DocumentReader } from '../document/reader.js';
import type { Step } from '../plugin/container.js';
import { createHook } from '../plugin/hook.js';
import * as say from '../plugin/messages.js';
import type { ElementFigures, Figures, ReferenceBuilding } from '../plugin/outputs.js';
import type { HookContext, Plugin, Stages } from '../plugin/plugin.js';
import type { Monthly, Quantity } from '../quantity/quantity.js';
import type { Calculation } from './calculation.js';
import { soundFigures, soundFindings } from './output-guard.js';
import type { Plan } from './plan.js';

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

function calculate(_: Figures, { plan, calculation }: StageContext): Required<Figures> {
  const values: Record<string, Quantity<number | Monthly>> = {};
  let surfaces: readonly ElementFigures[] = [];
  for (const step of plan.figures) {
    const output = outputOf<Figures>(step, calculation, soundFigures);
    for (const id in output.values) {
      if (!Object.hasOwn(values, id)) continue;
      const first = plan.figures.find((other) => (calculation.evaluate(other) as Figures).values?.[id]);
      throw new Refusal([say.duplicate('', id, first?.plugin ?? '', step.plugin)]);
    }
    Object.assign(values, output.values);
    surfaces = output.surfaces ?? surfaces;
  }
  return { values, surfaces };
}

function judge(_: readonly Finding[], { plan, calculation }: StageContext): Finding[] {
  const findings: Finding[] = [];
  for (const step of plan.checks)
    for (const finding of outputOf(step, calculation, soundFindings)) findings.push(finding);
  return findings;
}

function prescribe(_: ReferenceBuilding | null, { plan, calculation }: StageContext): ReferenceBuilding | null {
  return plan.reference ? (calculation.evaluate(plan.reference) as ReferenceBuilding) : null;
}

export function createPipeline(plugins: readonly Plugin[], reader: DocumentReader): Pipeline {
  const stage = <Stage extends keyof Stages>(
    name: Stage,
    own?: (value: Stages[Stage], context: StageContext) => Stages[Stage],
    guard?: (changed: Stages[Stage]) => Stages[Stage],
  ): ((value: Stages[Stage], context: StageContext) => Stages[Stage]) =>
    createHook<Stages[Stage], StageContext>(name, [
      ...(own ? [{ plugin: 'kernel', stage: -Infinity, run: own }] : []),
      ...plugins.flatMap(({ id, hooks }) =>
        (hooks?.[name] ?? []).map((tap) => ({
          ...tap,
          plugin: id,
          run: (value: Stages[Stage], { building, edition, method }: HookContext): Stages[Stage] => {
            const next: Stages[Stage] | undefined = tap.run(value, { building, edition, method });
            return next !== value && next && guard ? guard(next) : next;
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

  const pipeline: Pipeline = {
    validate: stage('validate'),
    prepare: stage('prepare', undefined, revalidate),
    reference: stage(
      'reference',
      prescribe,
      (changed) => changed && { clause: changed.clause, document: revalidate(changed.document) },
    ),
    calculate: stage('calculate', calculate, soundFigures),
    check: stage('check', judge, soundFindings),
    finish: stage('finish'),
  };
  for (const { id, hooks = {} } of plugins) {
    const unknown = Object.keys(hooks).find((name) => !Object.hasOwn(pipeline, name));
    if (unknown !== undefined)
      throw new Refusal([say.unknownName('', id, unknown, hint(unknown, Object.keys(pipeline)))]);
  }
  return pipeline;
}
