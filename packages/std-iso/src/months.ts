import { aggregate, type Definition, type Monthly, type Quantity } from '@baubilanz/kernel';

export const DAYS: Monthly = [31, 28, 31, 30, 31, 30, 31, 31, 30, 31, 30, 31];
export const DAYS_A_YEAR = 365;

export function byMonth(value: (month: number) => number): Monthly {
  const months = [0.5, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0]; // The fraction makes it an array of doubles from the start.
  for (let month = 0; month < 12; month++) months[month] = value(month);
  return months;
}

/** NaN outside the year, which the formula then refuses. */
export function inMonth(months: Monthly, month: number): number {
  return months[month] ?? NaN;
}

export function annual(months: Monthly): number {
  let sum = 0;
  for (const value of months) sum += value;
  return sum;
}

/** The energy in kWh of a mean power in W over a month. */
export function energyOf(power: number, month: number): number {
  return 0.024 * inMonth(DAYS, month) * power;
}

export function monthlyTotal(definition: Definition): (parts: readonly Quantity<Monthly>[]) => Quantity<Monthly> {
  return aggregate(definition, (parts: readonly Monthly[]) =>
    byMonth((month) => {
      let sum = 0;
      for (const part of parts) sum += inMonth(part, month);
      return sum;
    }),
  );
}
