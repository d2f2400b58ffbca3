import {
  because,
  formula,
  provide,
  token,
  type Binding,
  type Carrier,
  type Monthly,
  type Quantity,
  type Token,
} from '@baubilanz/kernel';
import { energyUse, monthlyTotal, primaryEnergyFactors } from '@baubilanz/std-iso/internal';
import { declaredPrimaryEnergy } from './expenditure.js';
import { FINAL, PRIMARY, weighted } from './definitions.js';

export type Source = Carrier | 'cogenerated-heat';

/** What one generator buys for one service, as a law counts it. */
export interface Purchase {
  /** Undefined where the carrier is not known. */
  readonly source: Source | undefined;
  readonly subject: string;
  readonly energy: Quantity<Monthly>;
  /** Its primary energy factor. */
  readonly primary: Quantity;
}

/** A law provides these from the method's `energyUse`, without the auxiliary energy. */
export const purchases: Token<readonly Purchase[]> = token('de.purchases');

/** What the building takes before the dwellings' surcharge for cooling and before any credit for its own electricity. */
export interface Supply {
  /** kWh by source; the electricity includes the auxiliary energy. */
  readonly bySource: ReadonlyMap<Source, Quantity<Monthly>>;
  readonly electricity: Quantity<Monthly>;
  /** The primary energy factor of grid electricity. */
  readonly grid: Quantity;
  readonly final: Quantity<Monthly>;
  readonly primary: Quantity<Monthly>;
}

export const supply: Token<Supply> = token('de.supply');

export function supplyRules(clauses: { readonly final: string; readonly primary: string }): Binding {
  const final = { ...FINAL, clause: clauses.final, expression: 'ΣQ_f' };
  const primary = { ...PRIMARY, clause: clauses.primary };
  const ofSource = monthlyTotal({ ...final, en: 'Final energy of a carrier', de: 'Endenergie eines Energieträgers' });
  const primaryOf = formula({ ...primary, expression: 'Q_f·f_P' }, weighted);
  const allFinal = monthlyTotal({
    ...final,
    symbol: 'Q_E,0',
    en: 'Final energy before the credit',
    de: 'Endenergiebedarf vor Anrechnung',
  });
  const allPrimary = monthlyTotal({
    ...primary,
    symbol: 'Q_P,0',
    en: 'Primary energy before the credit',
    de: 'Primärenergiebedarf vor Anrechnung',
    expression: 'ΣQ_P',
  });

  return provide(supply, { purchases, energyUse, primaryEnergyFactors, declaredPrimaryEnergy }, (needs) => {
    const grid = needs.primaryEnergyFactors.rows.electricity;
    const { auxiliary, others = [] } = needs.energyUse;
    const all: Purchase[] = [
      ...needs.purchases,
      ...others.map(({ service, subject, carrier, energy }) => ({
        source: carrier.value,
        subject: `${subject}, ${service}`,
        energy: because(energy, carrier),
        primary: needs.primaryEnergyFactors.at(carrier),
      })),
      { source: 'electricity', subject: 'auxiliary', energy: auxiliary, primary: grid },
    ];
    const bySource = new Map<Source, Quantity<Monthly>>();
    for (const { source } of all) {
      if (!source || bySource.has(source)) continue;
      const energies = all.filter((other) => other.source === source).map(({ energy }) => energy);
      bySource.set(source, ofSource(energies).about(source));
    }
    return {
      bySource,
      electricity: bySource.get('electricity') ?? auxiliary,
      grid,
      final: allFinal(all.map(({ energy }) => energy)),
      primary:
        needs.declaredPrimaryEnergy ??
        allPrimary(all.map((each) => primaryOf(each.energy, each.primary).about(each.subject))),
    };
  });
}
