import type { Monthly, Quantity } from '@baubilanz/kernel';
import { byMonth, DAYS_A_YEAR, inMonth } from '@baubilanz/std-iso/internal';
import type { UseProfile } from '../chain.js';

/** A figure for the days of use, and for those without. */
export type ByDay<Value = number> = Readonly<Record<'use' | 'idle', Quantity<Value>>>;

/** The share of every month's days on which the zone is used. */
export const usedShare = ({ useDays }: UseProfile): number => useDays / DAYS_A_YEAR;

/** The share of the days without use on which air handling and cooling still run. */
export function idlePlantShare({ useDays, plantDays }: UseProfile): number {
  return plantDays > useDays ? (plantDays - useDays) / (DAYS_A_YEAR - useDays) : 0;
}

export function weighted(profile: UseProfile, use: Monthly, idle: Monthly): Monthly {
  const share = usedShare(profile);
  return byMonth((month) => share * inMonth(use, month) + (1 - share) * inMonth(idle, month));
}
