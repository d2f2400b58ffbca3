import { procedure } from '@baubilanz/kernel';
import {
  annual,
  apertures,
  byMonth,
  climate,
  inMonth,
  unshadedSun,
  valuesOf,
  yearOf,
  type BalanceConditions,
} from '@baubilanz/std-iso/internal';
import { outcome } from './outcome.js';
import { totals } from './totals.js';
import { bridgeLoss } from './zone/transmission.js';

/** The method's side of a comparison. The law adds its conversion factors and credits. */
export const balanceConditions = procedure(
  'din18599.balanceConditions',
  { outcome, totals, apertures, climate, bridgeLoss },
  (needs) => {
    const {
      zones: [zone, another],
      demand,
      waterDemand,
    } = needs.outcome;
    const { sinks, sources, heating, hotWater, auxiliary, final } = needs.totals;
    const known =
      zone && !another
        ? valuesOf({
            profile: zone.conditions.profile,
            indoors: zone.conditions.indoors,
            outdoors: zone.conditions.outdoors,
            transmission: zone.conditions.transmission,
            ventilation: zone.conditions.ventilation,
            capacity: zone.conditions.capacity,
            ...zone.conditions.sun,
            sources,
            waterDemand,
            bridges: needs.bridgeLoss,
            sun: unshadedSun(needs.apertures, needs.climate),
          })
        : undefined;
    const conditions: Omit<BalanceConditions, 'conversionFactors' | 'ownElectricity'> | undefined = known && {
      climate: { temperature: known.outdoors, sun: known.sun },
      indoorTemperature: known.profile.heating,
      reducedHeating: byMonth((month) => {
        const full = known.profile.heating - inMonth(known.outdoors, month);
        return full > 0 ? (known.profile.heating - inMonth(known.indoors, month)) / full : 0;
      }),
      airChange: known.ventilation,
      // The plant's losses inside the envelope count as internal gains.
      gains: byMonth(
        (month) =>
          inMonth(known.sources, month) - inMonth(known.transparent, month) - inMonth(known.opaqueGains, month),
      ),
      temperatureFactors: known.transmission - known.bridges,
      thermalBridges: known.bridges,
      shading: byMonth((month) => inMonth(known.transparent, month) / inMonth(known.sun, month) || 0),
      opaqueRadiation: byMonth((month) => inMonth(known.opaqueGains, month) - inMonth(known.opaqueLosses, month)),
      heatCapacity: { capacity: known.capacity, referenceTime: 16 },
      hotWater: annual(known.waterDemand),
      plant: { heating: yearOf(heating) / yearOf(demand), hotWater: yearOf(hotWater) - annual(known.waterDemand) },
      electricity: yearOf(auxiliary),
    };
    return {
      conditions,
      quantities: { heatLosses: sinks, heatGains: sources, heatingDemand: demand, finalEnergy: final },
    };
  },
);
