import { comparable, provide, type Label, type Monthly, type Quantity } from '@baubilanz/kernel';
import {
  annual,
  apertures,
  byMonth,
  commonBalance,
  inMonth,
  referenceArea,
  unshadedSun,
  valuesOf,
  type BalanceConditions,
} from '@baubilanz/std-iso';
import { primaryFactors } from './energy/conversion.js';
import { referenceOutcome } from './energy/indicators.js';
import { hotWaterNeed } from './plant/hot-water.js';

const SCOPE: Label = {
  en: 'Figures are for the reference climate. Final energy includes household or operating electricity. Primary energy includes the renewable part.',
  de: 'Die Werte gelten für das Referenzklima. Die Endenergie enthält den Haushalts- oder Betriebsstrom, die Primärenergie auch den erneuerbaren Anteil.',
};

const yearOf = ({ value }: Quantity<Monthly>): number => (value ? annual(value) : NaN);
const NONE = byMonth(() => 0);

export const austrianComparable = provide(
  comparable,
  { referenceOutcome, apertures, referenceArea, primaryFactors },
  (steps) => {
    const { needs, final, converted } = steps.referenceOutcome;
    const { conditions: own, losses, gains, demand } = needs.own;
    const known = valuesOf({
      ...own,
      sun: unshadedSun(steps.apertures, needs.climate),
      bridges: needs.bridges,
      hotWater: hotWaterNeed(own.profile, steps.referenceArea),
    });

    const electricity = yearOf(final.appliances) + yearOf(final.lighting) - yearOf(final.credit);
    const grid = steps.primaryFactors.rows.electricity.value?.[0] ?? NaN;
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
      plant: yearOf(final.heatingEnergy) / (yearOf(demand) + annual(known.hotWater)),
      electricity,
      conversionFactors: {
        heat: (yearOf(converted.primary) - electricity * grid) / yearOf(final.heatingEnergy),
        electricity: grid,
      },
    };
    return {
      model: commonBalance,
      quantities: {
        heatLosses: losses,
        heatGains: gains,
        heatingDemand: demand,
        finalEnergy: final.total,
        primaryEnergy: converted.primary,
      },
      conditions,
      referenceArea: steps.referenceArea,
      remarks: [SCOPE],
    };
  },
);
