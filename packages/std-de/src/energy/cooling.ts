import { token, type Monthly, type Quantity, type Token } from '@baubilanz/kernel';

/** What cooling adds to each total. The final energy is electricity. */
export interface CoolingEnergy {
  readonly final: Quantity<Monthly>;
  readonly primary: Quantity<Monthly>;
}

/** Null where the building is not cooled, or the law leaves cooling out. */
export const coolingEnergy: Token<CoolingEnergy | null> = token('de.coolingEnergy');
