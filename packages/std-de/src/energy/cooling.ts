import {
  formula,
  gap,
  message,
  provide,
  token,
  type Binding,
  type Monthly,
  type Quantity,
  type Token,
} from '@baubilanz/kernel';
import { dwellingCooling } from '@baubilanz/std-din18599';
import { PRIMARY, weighted } from './definitions.js';
import { supply } from './supply.js';

/** What cooling adds to each total. The final energy is electricity. */
export interface CoolingEnergy {
  readonly final: Quantity<Monthly>;
  readonly primary: Quantity<Monthly>;
}

/** Null where the building is not cooled, or the law leaves cooling out. */
export const coolingEnergy: Token<CoolingEnergy | null> = token('de.coolingEnergy');

const notRated = message('warning', 'not-covered', (clause: string) => ({
  en: `Under ${clause} the cooling of a dwelling counts, and only DIN V 18599 may rate it. This calculation does not rate it.`,
  de: `Nach ${clause} zählt die Kühlung eines Wohngebäudes und darf nur nach DIN V 18599 bewertet werden. Diese Berechnung bewertet sie nicht.`,
}));

/** For a law that has no flat values for cooling: it stays unrated unless the method rates it. */
export function unratedCooling(clause: string): Binding {
  const primaryOf = formula({ ...PRIMARY, clause, symbol: 'Q_P,c', expression: 'Q_c,el·f_P' }, weighted);
  return provide(coolingEnergy, { rated: dwellingCooling, supply }, (needs, { building }) => {
    if (needs.rated) return { final: needs.rated, primary: primaryOf(needs.rated, needs.supply.grid) };
    if (building.cooling.every(({ data }) => data.share === 0)) return null;
    const unknown = gap(notRated('systems.cooling', clause));
    return { final: unknown, primary: unknown };
  });
}
