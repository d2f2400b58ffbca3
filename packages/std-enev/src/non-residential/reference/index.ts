import type { Regime } from '@baubilanz/kernel';

export const reference2007: Omit<Regime, 'id'> = { provides: [] };
export const reference2009: Omit<Regime, 'id'> = { provides: [] };
export const reference2014: Omit<Regime, 'id'> = { provides: [] };
export const reference2016: Omit<Regime, 'id'> = { provides: [] };
