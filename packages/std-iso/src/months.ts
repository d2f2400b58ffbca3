import { aggregate, type Definition, type Monthly, type Quantity } from '@baubilanz/kernel';

export const DAYS: Monthly = [31, 28, 31, 30, 31, 30, 31, 31, 30, 31, 30, 31];
export const DAYS_A_YEAR = 365;

const ZEROS = [0.5, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0].fill(0); // The fraction makes it an array of doubles.

/** Twelve zeros for a loop to fill. */
export function noMonths(): number[] {
  return ZEROS.slice();
}

export function byMonth(value: (month: number) => number): Monthly {
  const months = noMonths();
  for (let month = 0; month < 12; month++) months[month] = value(month);
  return months;
}

/** NaN outside the year, which the formula then refuses. */
export function inMonth(months: Monthly, month: number): number {
  return months[month] ?? NaN;
}

export function annual(months: Monthly): number {
  let sum = 0;
  for (let month = 0; month < months.length; month++) sum += inMonth(months, month);
  return sum;
}

/** The energy in kWh of a mean power in W over a month. */
export function energyOf(power: number, month: number): number {
  return 0.024 * inMonth(DAYS, month) * power;
}

export function monthlyTotal(definition: Definition): (parts: readonly Quantity<Monthly>[]) => Quantity<Monthly> {
  return aggregate(definition, (parts: readonly Monthly[]) => {
    const sums = noMonths();
    for (const part of parts)
      for (let month = 0; month < 12; month++) sums[month] = inMonth(sums, month) + inMonth(part, month);
    return sums;
  });
}
