import { constant, formula, procedure, token, type Formula, type Quantity, type Token } from '@baubilanz/kernel';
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

const ROUNDED = {
  ...DECIMALS,
  symbol: '',
  en: 'Rounded as on the certificate',
  de: 'Gerundet wie im Energieausweis',
  expression: 'half up, to n decimals',
};
const byUnit = new Map<string, Formula<[number, number], number>>();

/** The figure keeps its unit. One that is read from the document has no definition, and takes `unitIfGiven`. */
function rounded(figure: Quantity, decimals: Quantity, unitIfGiven: string): Quantity {
  const unit = figure.definition?.unit ?? unitIfGiven;
  let round = byUnit.get(unit);
  if (!round) byUnit.set(unit, (round = formula({ ...ROUNDED, unit }, halfUp)));
  return round(figure, decimals);
}

/** A value and its limit are rounded alike before they are compared. */
export interface Rounding {
  energy(figure: Quantity): Quantity;
  /** U-values and f_GEE. */
  ratio(figure: Quantity): Quantity;
}

export const rounding = procedure('oib.rounding', { energyDecimals }, (needs): Rounding => ({
  energy: (figure) => rounded(figure, needs.energyDecimals, 'kWh/(m²·a)'),
  ratio: (figure) => rounded(figure, TWO, 'W/(m²·K)'),
}));
