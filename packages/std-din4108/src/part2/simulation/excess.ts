import { formula, type Monthly } from '@baubilanz/kernel';
import { byMonth, DAYS, HOURS_A_DAY, type Hourly } from '@baubilanz/std-iso/internal';
import { CURRENT } from '../definitions.js';
import type { Times } from './tables.js';
import { isInUse } from './week.js';

const MONTH_OF_DAY = DAYS.flatMap((days, month) => new Array<number>(days).fill(month));

/** Sums something over the hours of use, by month. */
function inUse({ values }: Hourly, times: Times, of: (temperature: number) => number): Monthly {
  const sums = new Float64Array(DAYS.length);
  values.forEach((temperature, hour) => {
    const month = MONTH_OF_DAY[Math.floor(hour / HOURS_A_DAY)] ?? 0;
    if (isInUse(hour, times)) sums[month] = (sums[month] ?? 0) + of(temperature);
  });
  return byMonth((month) => sums[month] ?? 0);
}

export const DEGREE_HOURS = ['Gh Kh/a', 'Degree hours over the base', 'Übertemperaturgradstunden'] as const;

export const monthlyDegreeHours = formula(
  CURRENT('8.4.1')(...DEGREE_HOURS, 'Σ max(0, θ_op − θ_b,op)·1 h over the hours of use, by month'),
  (operative: Hourly, base: number, times: Times) =>
    inUse(operative, times, (temperature) => Math.max(0, temperature - base)),
);

/** Footnote 3 of section 8.4.1. */
export const hoursAbove = (operative: Hourly, threshold: number, times: Times): Monthly =>
  inUse(operative, times, (temperature) => Number(temperature > threshold));
