import type { Regime } from '@baubilanz/kernel';

export const reference2020: Omit<Regime, 'id'> = { provides: [] };
export const reference2023: Omit<Regime, 'id'> = { provides: [] };
export const reference2024: Omit<Regime, 'id'> = { provides: [] };
export const reference2026: Omit<Regime, 'id'> = { provides: [] };
export const reference2027: Omit<Regime, 'id'> = { provides: [] };
export const reference2028: Omit<Regime, 'id'> = { provides: [] };
export const reference2030: Omit<Regime, 'id'> = { provides: [] };
