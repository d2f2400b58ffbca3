import type { Notice } from '../diagnostics/message.js';
import type { Building } from '../graph/building.js';
import type { Interpretation, Scope } from '../plugin/binding.js';
import type { Step } from '../plugin/container.js';
import { blame } from '../plugin/messages.js';
import { isFinite } from '../quantity/formula.js';
import type { Override } from './result.js';

/** What all calculations of one proof write to. */
export interface Journal {
  readonly notices: Notice[];
  readonly interpretations: Map<Interpretation, string>;
  /** The hooks that changed something. */
  changes?: readonly Override[];
}

function isFigure(value: unknown): value is { value: unknown } {
  return typeof value === 'object' && value !== null && 'weakness' in value;
}

/** Runs steps for one building, each at most once. */
export class Calculation implements Scope {
  /** The calculation of the reference building, once there is one. */
  reference: Calculation | undefined;
  readonly #values: unknown[] = [];

  constructor(
    readonly building: Building,
    readonly country: string,
    readonly journal: Journal,
  ) {}

  get isReference(): boolean {
    return this.building.prescribedBy !== undefined;
  }

  report(notice: Notice): void {
    // The user cannot act on remarks about a building that the law has made up.
    if (!this.isReference) this.journal.notices.push(notice);
  }

  interpret<Option extends string>(interpretation: Interpretation<Option>): Option {
    const chosen = this.building.data.interpretations?.[interpretation.id];
    const option = interpretation.options.find((candidate) => candidate === chosen) ?? interpretation.options[0];
    this.journal.interpretations.set(interpretation, option);
    return option;
  }

  evaluate(step: Step): unknown {
    const known = this.#values[step.slot];
    if (known !== undefined) return known;
    try {
      const supplied: Record<string, unknown> = {};
      for (const need of step.needs)
        supplied[need.name] = (need.ofReference ? this.#referenceCalculation() : this).evaluate(need.step);
      const value = step.binding.run(supplied as never, this);
      if (value === undefined) throw new Error('it returned nothing');
      if (!isFinite(isFigure(value) ? value.value : value)) throw new Error('it returned NaN or an infinite number');
      if (typeof value === 'number')
        throw new Error('it returned a bare number, not a figure made by formula, constant or given');
      return (this.#values[step.slot] = value);
    } catch (error) {
      throw blame(step.plugin, step.binding.id, error);
    }
  }

  #referenceCalculation(): Calculation {
    const reference = this.isReference ? this : this.reference;
    if (!reference) throw new Error('it needs the reference building, and there is none at this point');
    return reference;
  }
}
