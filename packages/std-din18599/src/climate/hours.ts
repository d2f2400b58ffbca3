import type { Monthly } from '@baubilanz/kernel';
import { inMonth } from '@baubilanz/std-iso/internal';
import { POTSDAM } from './potsdam.js';

// For each month the coldest whole degree, and the hours at that and each warmer one. Counted from the test reference
// year 2010 of region 4. Data source: Deutscher Wetterdienst.
const HOURS: readonly (readonly [coldest: number, hours: readonly number[]])[] = [
  [-13, [4, 7, 10, 5, 4, 11, 23, 16, 30, 26, 21, 46, 85, 100, 62, 59, 25, 15, 15, 39, 35, 25, 35, 25, 15, 1, 3, 2]],
  [-9, [3, 4, 0, 13, 24, 28, 19, 32, 51, 89, 86, 72, 51, 54, 28, 35, 8, 19, 19, 9, 13, 5, 2, 0, 3, 2, 2, 1]],
  [-6, [1, 6, 15, 19, 30, 36, 26, 42, 72, 65, 72, 56, 58, 64, 54, 37, 19, 16, 14, 8, 14, 7, 4, 3, 5, 1]],
  [-3, [4, 6, 5, 13, 20, 27, 37, 36, 44, 48, 66, 40, 51, 38, 47, 39, 37, 34, 31, 29, 17, 21, 10, 8, 8, 4]],
  [1, [1, 3, 5, 5, 7, 19, 24, 35, 59, 56, 46, 51, 61, 50, 35, 56, 48, 31, 30, 26, 26, 20, 15, 7, 8, 7, 5, 6, 1, 1]],
  [6, [6, 11, 19, 27, 27, 26, 52, 41, 62, 67, 46, 46, 40, 35, 27, 37, 27, 26, 30, 31, 20, 17]],
  [10, [8, 18, 27, 24, 35, 41, 71, 67, 92, 60, 58, 48, 42, 36, 22, 26, 25, 12, 8, 8, 3, 4, 4, 4, 1]],
  [9, [1, 5, 23, 19, 21, 44, 78, 91, 74, 71, 54, 49, 50, 37, 27, 20, 20, 16, 12, 9, 6, 4, 0, 4, 2, 6, 1]],
  [5, [13, 14, 14, 22, 27, 46, 60, 71, 70, 48, 61, 67, 53, 47, 30, 17, 20, 20, 6, 8, 1, 0, 2, 3]],
  [-1, [6, 12, 22, 22, 16, 16, 32, 46, 54, 48, 75, 71, 78, 61, 75, 42, 28, 16, 10, 5, 3, 1, 0, 2, 3]],
  [-6, [2, 11, 12, 11, 27, 38, 82, 48, 47, 37, 41, 52, 101, 82, 29, 27, 24, 23, 14, 12]],
  [-10, [4, 3, 4, 4, 12, 48, 36, 47, 48, 102, 79, 53, 41, 28, 71, 60, 48, 15, 11, 18, 7, 2, 2, 1]],
];

/** Sums a value over the hours of a month. Another climate shifts Potsdam's hours by the difference of the means. */
export function overHours(month: number, outdoors: Monthly, value: (temperature: number) => number): number {
  const [coldest, hours] = HOURS[month] ?? [0, []];
  const first = coldest + inMonth(outdoors, month) - inMonth(POTSDAM.temperature, month);
  let sum = 0;
  for (let step = 0; step < hours.length; step++) sum += (hours[step] ?? 0) * value(first + step);
  return sum;
}
