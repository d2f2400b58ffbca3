import type { Regime } from '@baubilanz/kernel';

export const requirements2020: Omit<Regime, 'id'> = { provides: [] };
export const requirements2023: Omit<Regime, 'id'> = { provides: [] };
export const requirements2024: Omit<Regime, 'id'> = { provides: [] };
export const requirements2026: Omit<Regime, 'id'> = { provides: [] };
export const requirements2027: Omit<Regime, 'id'> = { provides: [] };
export const requirements2028: Omit<Regime, 'id'> = { provides: [] };
export const requirements2030: Omit<Regime, 'id'> = { provides: [] };
