import { comparable, provide } from '@baubilanz/kernel';
import {
  bridgeLoss,
  heatCapacity,
  heatGains,
  heatLosses,
  indoorTemperature,
  internalGains,
  shutdownSaving,
  solarGains,
  ventilationCoefficient,
} from '@baubilanz/std-din4108/internal';
import { hotWaterNeed } from '@baubilanz/std-din4701/internal';
import {
  apertures,
  byMonth,
  climate,
  commonBalance,
  energyOf,
  energyUse,
  heatingDemand,
  inMonth,
  primaryEnergy,
  referenceArea,
  transmissionCoefficient,
  unshadedSun,
  valuesOf,
  yearOf,
  type BalanceConditions,
} from '@baubilanz/std-iso/internal';
import { LAW_SIDE, lawSide } from './energy/comparable.js';

export const din4108Comparable = provide(
  comparable,
  {
    apertures,
    climate,
    indoorTemperature,
    transmissionCoefficient,
    bridgeLoss,
    ventilationCoefficient,
    shutdownSaving,
    internalGains,
    solarGains,
    heatCapacity,
    hotWaterNeed,
    energyUse,
    referenceArea,
    heatLosses,
    heatGains,
    heatingDemand,
    primaryEnergy,
    ...LAW_SIDE,
  },
  (needs) => {
    const known = valuesOf({
      temperature: needs.climate.temperature,
      sun: unshadedSun(needs.apertures, needs.climate),
      indoors: needs.indoorTemperature,
      transmission: needs.transmissionCoefficient,
      bridges: needs.bridgeLoss,
      ventilation: needs.ventilationCoefficient,
      saving: needs.shutdownSaving,
      internal: needs.internalGains,
      ...needs.solarGains,
      capacity: needs.heatCapacity.forGains,
      hotWater: needs.hotWaterNeed,
      area: needs.referenceArea,
    });
    const electricity = yearOf(needs.energyUse.auxiliary);
    const fuel = yearOf(needs.supply.final) - electricity;
    const forWater = needs.energyUse.deliveries
      .filter(({ service }) => service === 'hotWater')
      .reduce((sum, { energy, heat, electricity: made }) => sum + yearOf(made ? heat : energy), 0);
    const law = lawSide(needs, fuel, electricity);
    const conditions: BalanceConditions | undefined = known && {
      climate: { temperature: known.temperature, sun: known.sun },
      indoorTemperature: known.indoors,
      reducedHeating: byMonth((month) => {
        const steady = energyOf(
          (known.transmission + known.ventilation) * (known.indoors - inMonth(known.temperature, month)),
          month,
        );
        return steady > 0 ? inMonth(known.saving, month) / steady : 0;
      }),
      airChange: byMonth(() => known.ventilation),
      gains: byMonth((month) => energyOf(known.internal, month)),
      temperatureFactors: known.transmission - known.bridges,
      thermalBridges: known.bridges,
      shading: byMonth((month) => energyOf(inMonth(known.transparent, month), month) / inMonth(known.sun, month) || 0),
      opaqueRadiation: byMonth((month) => energyOf(inMonth(known.opaque, month), month)),
      heatCapacity: { capacity: known.capacity, referenceTime: 16 },
      hotWater: known.hotWater * known.area,
      plant: {
        heating: (fuel - forWater) / yearOf(needs.heatingDemand),
        hotWater: forWater - known.hotWater * known.area,
      },
      electricity,
      ...law.conditions,
    };
    return {
      model: commonBalance,
      quantities: {
        heatLosses: needs.heatLosses,
        heatGains: needs.heatGains,
        heatingDemand: needs.heatingDemand,
        finalEnergy: needs.supply.final,
        primaryEnergy: needs.primaryEnergy,
      },
      conditions,
      referenceArea: needs.referenceArea,
      remarks: law.remarks,
    };
  },
);
