import { comparable, formula, provide, type Label, type Monthly, type Quantity } from '@baubilanz/kernel';
import {
  annual,
  apertures,
  byMonth,
  commonBalance,
  inMonth,
  monthlyTotal,
  referenceArea,
  unshadedSun,
  valuesOf,
  yearOf,
  type BalanceConditions,
} from '@baubilanz/std-iso/internal';
import type { Delivery } from './conditioning/delivery.js';
import { primaryFactors } from './energy/conversion.js';
import { referenceOutcome } from './energy/indicators.js';
import { hotWaterNeed } from './plant/hot-water.js';
import { calorificRatios } from './plant/boiler.js';
import type { Fuel } from './plant/fuels.js';

const SCOPE: Label = {
  en: 'Figures are for the reference climate. Unlike on the certificate, final and primary energy leave out household or operating electricity and photovoltaics, fuel counts by its net calorific value, and primary energy by its non-renewable part.',
  de: 'Die Werte gelten für das Referenzklima. Anders als im Energieausweis fehlen in End- und Primärenergie der Haushalts- oder Betriebsstrom und die Photovoltaik; Brennstoff zählt nach dem Heizwert, Primärenergie nur mit dem nicht erneuerbaren Anteil.',
};

const NET = {
  symbol: 'Q',
  unit: 'kWh/a',
  en: 'Final energy, net calorific value',
  de: 'Endenergie, Heizwert',
  clause: 'Comparison of editions',
  evidence: 'reproduced',
} as const;
const onNetValue = formula({ ...NET, expression: 'Q/f_Hs' }, (energy: Monthly, ratio: number) =>
  byMonth((month) => inMonth(energy, month) / ratio),
);
const ofServices = monthlyTotal({
  ...NET,
  expression: 'heating + hot water + auxiliary energy + lighting + cooling + humidification',
});

const NONE = byMonth(() => 0);

export const austrianComparable = provide(
  comparable,
  { referenceOutcome, apertures, referenceArea, primaryFactors, calorificRatios },
  (steps) => {
    const { needs, final, converted } = steps.referenceOutcome;
    const { conditions: own, losses, gains, demand } = needs.own;
    const known = valuesOf({
      ...own,
      sun: unshadedSun(steps.apertures, needs.climate),
      bridges: needs.bridges,
      hotWater: hotWaterNeed(own.profile, steps.referenceArea),
    });

    const ratios: Partial<Record<Fuel, Quantity>> = steps.calorificRatios.rows;
    const net = ({ fuel, energy }: Delivery): Quantity<Monthly> => {
      const ratio = fuel.value && ratios[fuel.value];
      return ratio ? onNetValue(energy, ratio) : energy;
    };
    const inAll = (deliveries: readonly Delivery[] | undefined): number =>
      deliveries?.reduce((sum, delivery) => sum + yearOf(net(delivery)), 0) ?? NaN;
    const fuels = [...final.generation, ...final.conditioning].map(net);
    const electric = inAll(final.conditioning.filter(({ fuel }) => fuel.value === 'electricity'));
    // The common model knows no other heat than that for heating and hot water.
    const forHeating = inAll(final.plant?.heating) + inAll(final.conditioning) - electric;
    const forWater = inAll(final.plant?.hotWater);
    const electricity = yearOf(final.auxiliary) + yearOf(final.lighting) + electric;
    const grid = steps.primaryFactors.rows.electricity.value?.[1] ?? NaN;
    const conditions: BalanceConditions | undefined = known && {
      climate: { temperature: known.outdoors, sun: known.sun },
      indoorTemperature: known.profile.indoors,
      reducedHeating: NONE,
      airChange: known.ventilation,
      gains: known.internal,
      temperatureFactors: known.transmission - known.bridges,
      thermalBridges: known.bridges,
      shading: byMonth((month) => inMonth(known.solar, month) / inMonth(known.sun, month) || 0),
      opaqueRadiation: NONE,
      heatCapacity: { capacity: known.capacity, referenceTime: known.rules.referenceTime },
      hotWater: annual(known.hotWater),
      plant: { heating: forHeating / yearOf(demand), hotWater: forWater - annual(known.hotWater) },
      ownElectricity: 0,
      electricity,
      conversionFactors: {
        heat: (yearOf(converted.nonRenewableOfServices) - electricity * grid) / (forHeating + forWater),
        electricity: grid,
      },
    };
    return {
      model: commonBalance,
      quantities: {
        heatLosses: losses,
        heatGains: gains,
        heatingDemand: demand,
        finalEnergy: ofServices([...fuels, final.auxiliary, final.lighting]),
        primaryEnergy: converted.nonRenewableOfServices,
      },
      conditions,
      referenceArea: steps.referenceArea,
      remarks: [SCOPE],
    };
  },
);
