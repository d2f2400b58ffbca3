import type { Monthly } from '@baubilanz/kernel';
import { byMonth, inMonth } from '@baubilanz/std-iso/internal';

export const MOST_ROUNDS = 40;

/**
 * Finds, for all months at once, the gains g with g = step(g), to `tolerance` kWh. More gains mean less heating and so fewer
 * gains, which puts the answer between 0 and step(0). Plain repetition would swing where pipes are long, so the
 * interval is narrowed by the Illinois rule. `step` gives undefined where an input is missing.
 */
export function fixedPoint(step: (gains: Monthly) => Monthly | undefined, tolerance = 0.01): { converged: boolean } {
  const first = step(byMonth(() => 0));
  if (!first) return { converged: true };
  const months = first.map((gains) => ({
    low: 0,
    atLow: gains,
    high: gains,
    atHigh: NaN,
    trial: gains,
    side: 0,
    done: gains < tolerance,
  }));
  for (let round = 1; round < MOST_ROUNDS; round++) {
    const outcome = step(byMonth((month) => months[month]?.trial ?? 0));
    if (!outcome) return { converged: true };
    for (const [index, month] of months.entries()) {
      if (month.done) continue;
      const residual = inMonth(outcome, index) - month.trial;
      if (residual > 0) {
        if (month.side > 0) month.atHigh /= 2;
        [month.low, month.atLow, month.side] = [month.trial, residual, 1];
      } else {
        if (month.side < 0) month.atLow /= 2;
        [month.high, month.atHigh, month.side] = [month.trial, residual, -1];
      }
      // The demand drops to nothing in one step, so an interval may close without the residual vanishing.
      month.done = Math.abs(residual) < tolerance || (month.high - month.low < tolerance && month.atHigh < 0);
      if (month.done) continue;
      const secant = month.low + ((month.high - month.low) * month.atLow) / (month.atLow - month.atHigh);
      month.trial = Number.isNaN(secant) ? month.trial + residual : round > 6 ? (month.low + month.high) / 2 : secant;
      month.high = Math.max(month.high, month.trial);
    }
    if (months.every(({ done }) => done)) return { converged: true };
  }
  return { converged: false };
}
