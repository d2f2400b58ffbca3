import type { CommonModel } from './comparable.js';

type Conditions = Readonly<Record<string, unknown>>;

// Every combination of causes is evaluated, which doubles the work with each.
const MOST_CAUSES = 16;

function bitsIn(mask: number): number {
  let count = 0;
  for (let rest = mask; rest > 0; rest &= rest - 1) count++;
  return count;
}

/**
 * How much of the change from one set of conditions to the other each cause accounts for, by quantity. It is the
 * Shapley value: the effect of switching that cause, averaged over every order of switching. So the shares add up to
 * the model's whole change, and comparing the other way round only turns their signs.
 */
export function attribute(model: CommonModel, from: Conditions, to: Conditions): Map<string, Map<string, number>> {
  const causes = Object.keys(model.causes).filter((cause) => JSON.stringify(from[cause]) !== JSON.stringify(to[cause]));
  if (causes.length > MOST_CAUSES) throw new Error(`more than ${MOST_CAUSES} causes differ`);
  const outcomes = Array.from({ length: 2 ** causes.length }, (_, mask) => {
    const mixed = { ...from };
    for (const [bit, cause] of causes.entries()) if (mask & (1 << bit)) mixed[cause] = to[cause];
    return model.evaluate(mixed);
  });

  // The share of all orders in which exactly these `size` causes come before a given one.
  const weights = [1 / causes.length];
  for (let size = 1; size < causes.length; size++)
    weights.push(((weights[size - 1] ?? 0) * size) / (causes.length - size));

  const shareOf = (values: readonly number[], bit: number): number =>
    values.reduce(
      (sum, without, mask) =>
        mask & bit ? sum : sum + (weights[bitsIn(mask)] ?? 0) * ((values[mask | bit] ?? NaN) - without),
      0,
    );
  return new Map(
    Object.keys(model.quantities).map((quantity) => {
      const values = outcomes.map((outcome) => outcome[quantity] ?? NaN);
      return [quantity, new Map(causes.map((cause, bit) => [cause, shareOf(values, 1 << bit)]))];
    }),
  );
}
