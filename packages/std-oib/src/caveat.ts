import { constant, type Quantity } from '@baubilanz/kernel';

/** Joined to a figure with `because`, it marks a use beyond what certificates confirm. */
export function caveat(en: string, de: string, clause: string): Quantity<true> {
  return constant({ symbol: '', unit: '', en, de, clause, evidence: 'unconfirmed' }, true);
}
