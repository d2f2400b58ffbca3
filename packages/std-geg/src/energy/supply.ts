import {
  formula,
  provide,
  token,
  total,
  type Binding,
  type Carrier,
  type Monthly,
  type Quantity,
  type Token,
} from '@baubilanz/kernel';
import {
  annual,
  byMonth,
  energyUse,
  inMonth,
  monthlyTotal,
  primaryEnergyFactors,
  type Delivery,
} from '@baubilanz/std-iso';
import type { Law } from '../law.js';
import { cogenerationFactors } from './cogeneration.js';
import { fuelFactors, type Factors } from './fuels.js';
import { networkEmissionFactor, networkPrimaryFactor } from './networks.js';
import { emissionFactors } from './tables.js';

export type Source = Carrier | 'cogenerated-heat';

/** What the building takes before any credit for its own electricity. */
export interface Supply {
  /** kWh by source; the electricity includes the auxiliary energy. */
  readonly bySource: ReadonlyMap<Source, Quantity<Monthly>>;
  readonly electricity: Quantity<Monthly>;
  readonly grid: Factors;
  readonly final: Quantity<Monthly>;
  readonly primary: Quantity<Monthly>;
  /** kg/a */
  readonly emissions: Quantity;
}

interface Purchase extends Factors {
  readonly source: Source | undefined;
  readonly subject: string;
  readonly energy: Quantity<Monthly>;
}

export const supply: Token<Supply> = token('geg.supply');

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
export const EMISSIONS = {
  symbol: 'm_CO₂',
  unit: 'kg/a',
  en: 'Greenhouse gas emissions',
  de: 'Treibhausgasemissionen',
  evidence: 'text',
} as const;

export const weighted = (energy: Monthly, factor: number): Monthly =>
  byMonth((month) => inMonth(energy, month) * factor);
export const emitted = (energy: Monthly, factor: number): number => (annual(energy) * factor) / 1000;

export function supplyRules({ name }: Law): Binding {
  const final = { ...FINAL, clause: `${name} § 20 (4) und (5)`, expression: 'ΣQ_f' };
  const primary = { ...PRIMARY, clause: `${name} § 22 (1)` };
  const emissions = { ...EMISSIONS, clause: `${name} Anlage 9 Nr. 1` };
  const ofSource = monthlyTotal({ ...final, en: 'Final energy of a carrier', de: 'Endenergie eines Energieträgers' });
  const primaryOf = formula({ ...primary, expression: 'Q_f·f_P' }, weighted);
  const emissionsOf = formula({ ...emissions, expression: 'Q_f·f_CO₂/1000' }, emitted);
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
  const allEmissions = total({
    ...emissions,
    symbol: 'm_CO₂,0',
    en: 'Emissions before the credit',
    de: 'Emissionen vor Anrechnung',
    expression: 'Σm_CO₂',
  });

  return provide(
    supply,
    {
      energyUse,
      primaryEnergyFactors,
      emissionFactors,
      fuelFactors,
      networkPrimaryFactor,
      networkEmissionFactor,
      cogenerationFactors,
    },
    (needs) => {
      const toPurchase = ({ generator, service, carrier, energy, heat, electricity }: Delivery): Purchase[] => {
        if (!carrier) return [];
        const bought = { source: carrier.value, subject: `${generator.data.id}, ${service}`, energy };
        if (carrier.value === 'district-heat')
          return [
            {
              ...bought,
              primary: needs.networkPrimaryFactor(generator),
              emission: needs.networkEmissionFactor(generator),
            },
          ];
        const ofFuel = needs.fuelFactors(generator, carrier as Quantity<Exclude<Carrier, 'district-heat'>>);
        if (!electricity) return [{ ...bought, ...ofFuel }];
        const ofHeat = needs.cogenerationFactors({ carrier: carrier.value, fuel: energy, heat, electricity }, ofFuel);
        return [{ ...bought, ...ofHeat, source: 'cogenerated-heat', energy: heat }];
      };
      const grid = {
        primary: needs.primaryEnergyFactors.rows.electricity,
        emission: needs.emissionFactors.rows.electricity,
      };
      const { deliveries, auxiliary } = needs.energyUse;
      const purchases: Purchase[] = [
        ...deliveries.flatMap(toPurchase),
        { source: 'electricity', subject: 'auxiliary', energy: auxiliary, ...grid },
      ];

      const bySource = new Map<Source, Quantity<Monthly>>();
      for (const { source } of purchases) {
        if (!source || bySource.has(source)) continue;
        bySource.set(
          source,
          ofSource(purchases.filter((other) => other.source === source).map(({ energy }) => energy)).about(source),
        );
      }
      return {
        bySource,
        electricity: bySource.get('electricity') ?? auxiliary,
        grid,
        final: allFinal(purchases.map(({ energy }) => energy)),
        primary: allPrimary(purchases.map((each) => primaryOf(each.energy, each.primary).about(each.subject))),
        emissions: allEmissions(purchases.map((each) => emissionsOf(each.energy, each.emission).about(each.subject))),
      };
    },
  );
}
