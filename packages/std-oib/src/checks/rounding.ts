import { constant, formula, procedure, token, type Quantity, type Token } from '@baubilanz/kernel';
import { snapped } from '@baubilanz/std-iso/internal';

/** The decimals with which the certificate prints energy figures. */
export const energyDecimals: Token<Quantity> = token('oib.energyDecimals');

export const DECIMALS = {
  symbol: 'n',
  unit: '',
  en: 'Decimals on the certificate',
  de: 'Nachkommastellen im Energieausweis',
  clause: 'OIB-RL 6:2023 Punkt 1.3 und Anhang',
  evidence: 'text',
} as const;

const TWO = constant(DECIMALS, 2);

// Half up, on the decimal number that was meant: 0.345 is stored a little below itself.
const halfUp = (value: number, decimals: number): number =>
  Math.round(snapped(value * 10 ** decimals)) / 10 ** decimals;

const rounded = formula(
  {
    ...DECIMALS,
    symbol: '',
    en: 'Rounded as on the certificate',
    de: 'Gerundet wie im Energieausweis',
    expression: 'half up, to n decimals',
  },
  halfUp,
);

/** A value and its limit are rounded alike before they are compared. */
export interface Rounding {
  energy(figure: Quantity): Quantity;
  /** U-values and f_GEE. */
  ratio(figure: Quantity): Quantity;
}

export const rounding = procedure('oib.rounding', { energyDecimals }, (needs): Rounding => ({
  energy: (figure) => rounded(figure, needs.energyDecimals),
  ratio: (figure) => rounded(figure, TWO),
}));
