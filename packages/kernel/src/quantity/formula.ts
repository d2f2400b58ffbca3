import { callWithValues, valuesOf } from './call.js';
import { weaknessOf } from './evidence.js';
import { NO_INPUTS, Quantity, type Definition } from './quantity.js';

type Quantities<Values extends readonly unknown[]> = { [Index in keyof Values]: Quantity<Values[Index]> };

export type Formula<Values extends readonly unknown[], Result> = (...inputs: Quantities<Values>) => Quantity<Result>;

export function isFinite(value: unknown): boolean {
  if (typeof value === 'number') return Number.isFinite(value);
  if (!Array.isArray(value)) return true;
  // Not by index: V8 would convert every list of numbers to the form of the lists of objects that pass here too, and
  // box each of its numbers for good.
  return !(value.includes(NaN) || value.includes(Infinity) || value.includes(-Infinity));
}

function derive<Result>(
  definition: Definition,
  ownWeakness: number,
  inputs: readonly Quantity<unknown>[],
  compute: (inputs: readonly Quantity<unknown>[]) => Result,
): Quantity<Result> {
  let weakness = ownWeakness;
  let known = true;
  for (const input of inputs) {
    if (input.weakness > weakness) weakness = input.weakness;
    if (input.value === undefined) known = false;
  }
  if (!known) return new Quantity<Result>(undefined, 'derived', definition, inputs, weakness);
  const result = compute(inputs);
  if (result === undefined || !isFinite(result))
    throw new Error(`${definition.symbol} (${definition.clause}) came out as ${String(result)}`);
  return new Quantity(result, 'derived', definition, inputs, weakness);
}

/**
 * Declares one step of a calculation. `compute` sees the values of its inputs and nothing else, so the explanation
 * cannot differ from the calculation. It is skipped where an input is missing.
 */
export function formula<Values extends readonly unknown[], Result>(
  definition: Definition,
  compute: (...values: Values) => Result,
): Formula<Values, Result> {
  const weakness = weaknessOf(definition.evidence);
  const ofInputs = (inputs: readonly Quantity<unknown>[]): Result =>
    callWithValues(compute as unknown as (...values: unknown[]) => Result, inputs);
  return (...inputs) => derive(definition, weakness, inputs, ofInputs);
}

/** A formula over any number of inputs of one kind, such as a sum over surfaces. */
export function aggregate<Value, Result>(
  definition: Definition,
  compute: (values: readonly Value[]) => Result,
): (inputs: readonly Quantity<Value>[]) => Quantity<Result> {
  const weakness = weaknessOf(definition.evidence);
  const ofInputs = (inputs: readonly Quantity<unknown>[]): Result => compute(valuesOf(inputs) as Value[]);
  // A copy has no spare room, and is never among V8's long-lived objects, where it would keep a finished proof alive.
  return (inputs) => derive(definition, weakness, inputs.slice(), ofInputs);
}

export function total(definition: Definition): (inputs: readonly Quantity[]) => Quantity {
  return aggregate(definition, (values: readonly number[]) => {
    let sum = 0;
    for (const value of values) sum += value;
    return sum;
  });
}

/** A figure that a text fixes. */
export function constant<Value>(definition: Definition, value: Value): Quantity<Value> {
  return new Quantity(value, 'table', definition, NO_INPUTS, weaknessOf(definition.evidence));
}

/** A fixed figure together with the figures that selected it. It is missing if one of them is. */
export function because<Value>(figure: Quantity<Value>, ...reasons: Quantity<unknown>[]): Quantity<Value> {
  let { value, weakness } = figure;
  for (const reason of reasons) {
    if (reason.weakness > weakness) weakness = reason.weakness;
    if (reason.value === undefined) value = undefined;
  }
  const inputs = figure.inputs.length === 0 ? reasons : figure.inputs.concat(reasons);
  const selected = new Quantity(value, figure.origin, figure.definition, inputs, weakness, figure.source, figure.key);
  selected.subject = figure.subject;
  return selected;
}

/** Stands for a figure that cannot be calculated because one of `causes` is missing. */
export function blockedBy(...causes: Quantity<unknown>[]): Quantity<never> {
  return new Quantity<never>(undefined, 'derived', undefined, causes, 0);
}

/** Lets a figure decide which formula applies, and keeps it in the explanation. */
export function branch<Choice, Value>(
  choice: Quantity<Choice>,
  select: (choice: Choice) => Quantity<Value>,
): Quantity<Value> {
  return choice.value === undefined ? blockedBy(choice) : because(select(choice.value), choice);
}

/** Joined to a figure with `because`, it marks an assumption, or a use beyond what the sources confirm. */
export function caveat(en: string, de: string, clause: string): Quantity<true> {
  return constant({ symbol: '', unit: '', en, de, clause, evidence: 'unconfirmed' }, true);
}
