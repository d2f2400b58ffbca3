import type { Regime } from '@baubilanz/kernel';

export const requirements2007: Omit<Regime, 'id'> = { provides: [] };
export const requirements2009: Omit<Regime, 'id'> = { provides: [] };
export const requirements2014: Omit<Regime, 'id'> = { provides: [] };
export const requirements2016: Omit<Regime, 'id'> = { provides: [] };
