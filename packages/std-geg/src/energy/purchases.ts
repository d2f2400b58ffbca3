import { procedure, provide, reportStated, type Binding, type Quantity } from '@baubilanz/kernel';
import {
  factorNotCounted,
  networkEmissionFactor,
  networkPrimaryFactor,
  purchases,
  type Fuel,
  type Purchase,
} from '@baubilanz/std-de/internal';
import { energyUse, type Delivery } from '@baubilanz/std-iso/internal';
import { cogenerationFactors } from './cogeneration.js';
import { ratedFuels, type Factors } from './fuels.js';

/** Each purchase with its emission factor too. */
export const ratedPurchases = procedure(
  'geg.purchases',
  { energyUse, ratedFuels, networkPrimaryFactor, networkEmissionFactor, cogenerationFactors },
  (needs, scope) => {
    const setAside = reportStated(factorNotCounted, scope);
    const toPurchase = ({
      generator,
      service,
      carrier,
      energy,
      heat,
      electricity,
    }: Delivery): (Purchase & Factors)[] => {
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
      setAside([generator], 'primaryEnergyFactor', 'emissionFactor');
      const ofFuel = needs.ratedFuels(generator, carrier as Quantity<Fuel>);
      if (!electricity) return [{ ...bought, ...ofFuel }];
      const ofHeat = needs.cogenerationFactors({ carrier: carrier.value, fuel: energy, heat, electricity }, ofFuel);
      return [{ ...bought, ...ofHeat, source: 'cogenerated-heat', energy: heat }];
    };
    return needs.energyUse.deliveries.flatMap(toPurchase);
  },
);

export const purchaseRules: readonly Binding[] = [
  ratedPurchases,
  provide(purchases, { ratedPurchases }, (needs) => needs.ratedPurchases),
];
