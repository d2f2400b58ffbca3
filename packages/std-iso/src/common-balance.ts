import type { CommonModel, Monthly, Quantity } from '@baubilanz/kernel';
import { annual, energyOf, inMonth } from './months.js';
import { gainUtilisation } from './utilisation.js';

/** An edition's treatment of one building, in the terms of a plain monthly balance after ISO 13790. */
export type BalanceConditions = Readonly<{
  /** °C, and the sun in kWh that would enter through unshaded glass at normal incidence. */
  climate: { readonly temperature: Monthly; readonly sun: Monthly };
  /** °C */
  indoorTemperature: number;
  /** The share of the losses that night shutdown or setback saves. */
  reducedHeating: Monthly;
  /** W/K */
  airChange: Monthly;
  /** Internal gains in kWh. */
  gains: Monthly;
  /** Σ f·U·A in W/K. */
  temperatureFactors: number;
  /** W/K */
  thermalBridges: number;
  /** The share of the sun that shading, dirt and oblique incidence leave. */
  shading: Monthly;
  /** Net radiation gain of opaque elements in kWh. */
  opaqueRadiation: Monthly;
  /** Wh/K, and the reference time constant in h. */
  heatCapacity: { readonly capacity: number; readonly referenceTime: number };
  /** kWh/a */
  hotWater: number;
  /** Final energy for each kWh of heating demand, and what hot water takes beyond its demand in kWh/a. NaN if unknown. */
  plant: { readonly heating: number; readonly hotWater: number };
  /** Auxiliary energy and lighting in kWh/a. */
  electricity: number;
  /** Non-renewable primary energy for each kWh of final energy. */
  conversionFactors: { readonly heat: number; readonly electricity: number };
  /** Primary energy in kWh/a that is credited for electricity made on site. */
  ownElectricity: number;
}>;

function evaluate(conditions: BalanceConditions): Record<string, number> {
  const { climate, heatCapacity, conversionFactors } = conditions;
  let [heatLosses, heatGains, heatingDemand] = [0, 0, 0];
  for (let month = 0; month < 12; month++) {
    const coefficient =
      conditions.temperatureFactors + conditions.thermalBridges + inMonth(conditions.airChange, month);
    const steady = energyOf(coefficient * (conditions.indoorTemperature - inMonth(climate.temperature, month)), month);
    const losses = Math.max(
      0,
      steady * (1 - inMonth(conditions.reducedHeating, month)) - inMonth(conditions.opaqueRadiation, month),
    );
    const gains = inMonth(conditions.gains, month) + inMonth(climate.sun, month) * inMonth(conditions.shading, month);
    heatLosses += losses;
    heatGains += gains;
    if (losses > 0)
      heatingDemand +=
        losses -
        gains * gainUtilisation(gains / losses, 1 + heatCapacity.capacity / (heatCapacity.referenceTime * coefficient));
  }
  const forHeat = conditions.plant.heating * heatingDemand + conditions.hotWater + conditions.plant.hotWater;
  return {
    heatLosses,
    heatGains,
    heatingDemand,
    finalEnergy: forHeat + conditions.electricity,
    primaryEnergy:
      forHeat * conversionFactors.heat +
      conditions.electricity * conversionFactors.electricity -
      conditions.ownElectricity,
  };
}

const unit = 'kWh/a';

/**
 * The model in which `compare` finds the causes of a difference between two editions. Final energy is that of the
 * building's services with their auxiliary energy, on the net calorific value. Primary energy is its non-renewable part.
 */
export const commonBalance: CommonModel<BalanceConditions> = {
  id: 'iso.commonBalance',
  quantities: {
    heatLosses: { unit, en: 'Heat losses', de: 'Wärmeverluste' },
    heatGains: { unit, en: 'Heat gains', de: 'Wärmegewinne' },
    heatingDemand: { unit, en: 'Heating demand', de: 'Heizwärmebedarf' },
    finalEnergy: { unit, en: 'Final energy', de: 'Endenergiebedarf' },
    primaryEnergy: { unit, en: 'Primary energy', de: 'Primärenergiebedarf' },
  },
  causes: {
    climate: { en: 'Climate', de: 'Klima' },
    indoorTemperature: { en: 'Indoor temperature', de: 'Innentemperatur' },
    reducedHeating: { en: 'Night shutdown', de: 'Nachtabschaltung' },
    airChange: { en: 'Air change', de: 'Luftwechsel' },
    gains: { en: 'Internal gains', de: 'Interne Gewinne' },
    temperatureFactors: { en: 'Temperature factors', de: 'Temperatur-Korrekturfaktoren' },
    thermalBridges: { en: 'Thermal bridges', de: 'Wärmebrücken' },
    shading: { en: 'Shading', de: 'Verschattung' },
    opaqueRadiation: { en: 'Radiation on opaque elements', de: 'Strahlung auf opake Bauteile' },
    heatCapacity: { en: 'Heat capacity', de: 'Wärmespeicherfähigkeit' },
    hotWater: { en: 'Hot-water demand', de: 'Warmwasserbedarf' },
    plant: { en: 'Plant', de: 'Anlagentechnik' },
    electricity: { en: 'Auxiliary energy and lighting', de: 'Hilfsenergie und Beleuchtung' },
    ownElectricity: { en: 'Electricity made on site', de: 'Selbst erzeugter Strom' },
    conversionFactors: { en: 'Conversion factors', de: 'Konversionsfaktoren' },
  },
  evaluate,
};

/** The values of these figures, or undefined if any is undetermined. */
export function valuesOf<Figures extends Record<string, Quantity<unknown>>>(
  figures: Figures,
): { [Name in keyof Figures]: NonNullable<Figures[Name]['value']> } | undefined {
  const entries = Object.entries(figures).map(([name, { value }]) => [name, value]);
  return entries.some(([, value]) => value === undefined) ? undefined : (Object.fromEntries(entries) as never);
}

/** The year's sum of a figure, or NaN if it is undetermined, as `BalanceConditions` takes it. */
export function yearOf({ value }: Quantity<Monthly>): number {
  return value ? annual(value) : NaN;
}
