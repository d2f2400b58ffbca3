import { formula, message, type Carrier, type Definition, type Formula, type Monthly } from '@baubilanz/kernel';
import { annual } from '@baubilanz/std-iso/internal';

/** The biofuel that a carrier is, or may be blended with. */
export const BIOFUEL_OF: Partial<Record<Carrier, 'biogas' | 'bio-oil'>> = {
  gas: 'biogas',
  lpg: 'biogas',
  biogas: 'biogas',
  oil: 'bio-oil',
  'bio-oil': 'bio-oil',
};

export const factorNotCounted = message('warning', 'set-aside', () => ({
  en: 'Set aside for the balance: this edition takes no stated factor of this kind for such a generator.',
  de: 'Für die Bilanz nicht verwendet: Diese Fassung lässt für einen solchen Erzeuger keinen angegebenen Faktor dieser Art zu.',
}));

export function blendedFactor(
  definition: Definition,
): Formula<[fossil: number, biogenic: number, share: number], number> {
  return formula(
    { ...definition, expression: '(1 − a)·f_fossil + a·f_bio' },
    (fossil: number, biogenic: number, share: number) => (1 - share) * fossil + share * biogenic,
  );
}

/** The factor of cogenerated heat, which bears all the fuel less what the electricity displaces in the grid. */
export function displacementFactor(
  definition: Definition,
): Formula<[fuel: Monthly, factor: number, power: Monthly, displaced: number, heat: Monthly], number> {
  return formula(
    { ...definition, evidence: 'unconfirmed', expression: 'max(0, Q_f·f − E·f_displaced)/Q_outg' },
    (fuel: Monthly, factor: number, power: Monthly, displaced: number, heat: Monthly) =>
      annual(heat) > 0 ? Math.max(0, annual(fuel) * factor - annual(power) * displaced) / annual(heat) : 0,
  );
}
