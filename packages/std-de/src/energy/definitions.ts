import type { Monthly } from '@baubilanz/kernel';
import { byMonth, inMonth } from '@baubilanz/std-iso/internal';

export const FINAL = {
  symbol: 'Q_E',
  unit: 'kWh/a',
  en: 'Final energy',
  de: 'Endenergiebedarf',
  evidence: 'text',
} as const;
export const PRIMARY = {
  symbol: 'Q_P',
  unit: 'kWh/a',
  en: 'Primary energy',
  de: 'Jahres-Primärenergiebedarf',
  evidence: 'text',
} as const;
export const PRIMARY_FACTOR = {
  symbol: 'f_P',
  unit: '',
  en: 'Primary energy factor',
  de: 'Primärenergiefaktor',
  evidence: 'text',
} as const;

export const weighted = (energy: Monthly, factor: number): Monthly =>
  byMonth((month) => inMonth(energy, month) * factor);
