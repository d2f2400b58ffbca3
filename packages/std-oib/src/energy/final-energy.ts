import {
  because,
  blockedBy,
  caveat,
  constant,
  formula,
  procedure,
  type Monthly,
  type Quantity,
} from '@baubilanz/kernel';
import { annual, byMonth, DAYS, inMonth, monthlyTotal } from '@baubilanz/std-iso/internal';
import { referenceClimateNeeds, type Needs } from '../balance/needs.js';
import { LAST_RESIDENTIAL, mainUse } from '../building/category.js';
import { geometry } from '../building/geometry.js';
import { usage, type Profile } from '../building/profiles.js';
import { ventilation } from '../building/ventilation.js';
import { coolingOf } from '../conditioning/cooling.js';
import type { Delivery } from '../conditioning/delivery.js';
import { humidificationOf } from '../conditioning/humidification.js';
import { heatEnergyOf, type HeatEnergy } from '../plant/heat-energy.js';
import { isRated, layout } from '../plant/layout.js';
import { alone } from '../plant/sizing.js';
import { coverableElectricity, creditOf, exportOf, peakPowers, photovoltaicYield } from '../plant/photovoltaics.js';

export const ENERGY = { unit: 'kWh/a', clause: 'ÖNORM H 5050, final energy', evidence: 'reproduced' } as const;

const AS_LARGER_BLOCKS = caveat(
  'Hot water and electricity of three to nine dwellings as for ten and more',
  'Warmwasser und Strom bei drei bis neun Wohnungen wie ab zehn',
  'ÖNORM B 8110-5, usage profiles',
);

const NOTHING = constant(
  { ...ENERGY, symbol: '', en: 'None', de: 'Keine' },
  byMonth(() => 0),
);

export const appliancesOf = formula(
  {
    ...ENERGY,
    symbol: 'Q_HHSB',
    en: 'Household or operating electricity',
    de: 'Haushalts- oder Betriebsstrombedarf',
    expression: 'the figure of the profile·BGF',
  },
  ({ electricity }: Profile, area: number) =>
    byMonth((month) => (electricity * area * inMonth(DAYS, month)) / annual(DAYS)),
);
export const lightingOf = formula(
  {
    ...ENERGY,
    symbol: 'Q_BelEB',
    en: 'Lighting energy',
    de: 'Beleuchtungsenergiebedarf',
    expression: 'the figure of the profile·BGF',
  },
  ({ lighting, days }: Profile, area: number) =>
    byMonth((month) => (lighting * area * inMonth(days, month)) / annual(days)),
);
const withFans = monthlyTotal({
  ...ENERGY,
  symbol: 'Q_HE',
  en: 'Auxiliary energy',
  de: 'Hilfsenergie',
  expression: 'pumps and drives + fans',
});
export const heatingEnergyOf = monthlyTotal({
  ...ENERGY,
  symbol: 'Q_HEB',
  en: 'Heating energy',
  de: 'Heizenergiebedarf',
  expression: 'heating + hot water + auxiliary energy',
});
const sumOf = (symbol: string, en: string, de: string): ReturnType<typeof monthlyTotal> =>
  monthlyTotal({ ...ENERGY, symbol, en, de, expression: 'Σ' });
const coolingEnergyOf = sumOf('Q_KEB', 'Cooling energy', 'Kühlenergiebedarf');
const humidifyingEnergyOf = sumOf('Q_BefEB', 'Humidification energy', 'Befeuchtungsenergiebedarf');
const electricityOf = sumOf('Q_el', 'Electricity of a service', 'Strom eines Zwecks');

const finalEnergyOf = formula(
  {
    ...ENERGY,
    symbol: 'Q_EEB',
    en: 'Final energy',
    de: 'Endenergiebedarf',
    expression: 'Q_HEB + Q_HHSB + Q_BelEB − Q_NPVE, and any Q_KEB and Q_BefEB',
  },
  (heating: Monthly, appliances: Monthly, lighting: Monthly, credit: Monthly, ...conditioning: Monthly[]) =>
    byMonth((month) => {
      let sum = inMonth(heating, month) + inMonth(appliances, month) + inMonth(lighting, month);
      for (const energy of conditioning) sum += inMonth(energy, month);
      return sum - inMonth(credit, month);
    }),
);

const energiesOf = (deliveries: readonly Delivery[]): Quantity<Monthly>[] => deliveries.map(({ energy }) => energy);

function electric(deliveries: readonly Delivery[] = []): Quantity<Monthly> {
  const energies = energiesOf(deliveries.filter(({ fuel }) => fuel.value === 'electricity'));
  return energies.length === 0 ? NOTHING : alone(energies, electricityOf);
}

/** The building's final energy in one climate, in kWh. */
export interface FinalEnergy {
  /** Absent where the plant is missing or not covered. */
  readonly plant: HeatEnergy | undefined;
  readonly generation: readonly Delivery[];
  /** For cooling and humidification. */
  readonly conditioning: readonly Delivery[];
  /** Absent in dwellings. */
  readonly cooling: Quantity<Monthly> | undefined;
  readonly humidification: Quantity<Monthly> | undefined;
  readonly auxiliary: Quantity<Monthly>;
  readonly heatingEnergy: Quantity<Monthly>;
  readonly appliances: Quantity<Monthly>;
  readonly lighting: Quantity<Monthly>;
  readonly credit: Quantity<Monthly>;
  readonly exported: Quantity<Monthly> | undefined;
  readonly total: Quantity<Monthly>;
}

export const finalEnergyIn = procedure(
  'oib.finalEnergyIn',
  {
    layout,
    heatEnergyOf,
    geometry,
    usage,
    mainUse,
    ventilation,
    peakPowers,
    coverableElectricity,
    coolingOf,
    humidificationOf,
  },
  (needs, { building }) => {
    const category = needs.mainUse.category.value ?? 0;
    const appliances = because(
      appliancesOf(needs.usage.standard, needs.geometry.grossArea),
      ...(category === 2 ? [AS_LARGER_BLOCKS] : []),
    );
    const lighting = lightingOf(needs.usage.own, needs.geometry.grossArea);

    return (inClimate: Needs): FinalEnergy => {
      const { own, climate } = inClimate;
      const plant = isRated(needs.layout) ? needs.heatEnergyOf(needs.layout, own, climate) : undefined;
      const unknown = blockedBy(...(isRated(needs.layout) ? [] : [needs.layout]), own.demand);
      const generation = plant ? [...plant.heating, ...plant.hotWater] : [{ fuel: unknown, energy: unknown }];
      const auxiliary = withFans([plant?.auxiliary ?? unknown, needs.ventilation.fans]);
      const heatingEnergy = heatingEnergyOf([...energiesOf(generation), auxiliary]);

      const conditioned = category > LAST_RESIDENTIAL;
      const cold = conditioned ? needs.coolingOf(inClimate.cooling().own, plant ?? unknown) : [];
      const steam = conditioned ? needs.humidificationOf(climate.temperature, plant ?? unknown) : [];
      const conditioning = [...cold, ...steam];
      const [cooling, humidification] = conditioned
        ? [coolingEnergyOf(energiesOf(cold)), humidifyingEnergyOf(energiesOf(steam))]
        : [];

      const made =
        building.photovoltaics.length > 0 ? photovoltaicYield(building, climate, needs.peakPowers) : undefined;
      const uses = {
        heating: electric(plant?.heating),
        hotWater: electric(plant?.hotWater),
        auxiliary,
        appliances,
        lighting,
        cooling: electric(cold),
        humidification: electric(steam),
      };
      const credit = made ? creditOf(made, needs.coverableElectricity(uses, needs.mainUse.category)) : NOTHING;
      const total = finalEnergyOf(
        heatingEnergy,
        appliances,
        lighting,
        credit,
        ...(cooling && humidification && conditioning.length > 0 ? [cooling, humidification] : []),
      );
      return {
        plant,
        generation,
        conditioning,
        cooling,
        humidification,
        auxiliary,
        heatingEnergy,
        appliances,
        lighting,
        credit,
        exported: made && exportOf(made, credit),
        total,
      };
    };
  },
);

export const referenceClimateEnergy = procedure(
  'oib.referenceClimateEnergy',
  { finalEnergyIn, referenceClimateNeeds },
  (needs) => needs.finalEnergyIn(needs.referenceClimateNeeds),
);
