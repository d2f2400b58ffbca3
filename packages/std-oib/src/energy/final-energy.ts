import {
  because,
  blockedBy,
  caveat,
  constant,
  formula,
  message,
  procedure,
  type Monthly,
  type Quantity,
} from '@baubilanz/kernel';
import { annual, byMonth, DAYS, inMonth, monthlyTotal } from '@baubilanz/std-iso';
import { referenceClimateNeeds, type Needs } from '../balance/needs.js';
import { LAST_RESIDENTIAL, mainUse, OTHER_CONDITIONED } from '../building/category.js';
import { geometry } from '../building/geometry.js';
import { usage, type Profile } from '../building/profiles.js';
import { ventilation } from '../building/ventilation.js';
import type { Generation } from '../plant/generators.js';
import { heatEnergyOf, type HeatEnergy } from '../plant/heat-energy.js';
import { isRated, layout } from '../plant/layout.js';
import { coverableElectricity, creditOf, exportOf, peakPowers, photovoltaicYield } from '../plant/photovoltaics.js';

export const ENERGY = { unit: 'kWh/a', clause: 'ÖNORM H 5050, final energy', evidence: 'reproduced' } as const;

const notCooled = message('warning', 'favourable-default', () => ({
  en: 'The building is taken to be neither cooled nor humidified. If it is, the final energy and all that follows from it are too low.',
  de: 'Das Gebäude gilt als weder gekühlt noch befeuchtet. Andernfalls sind der Endenergiebedarf und alles, was daraus folgt, zu niedrig.',
}));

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
const finalEnergyOf = formula(
  {
    ...ENERGY,
    symbol: 'Q_EEB',
    en: 'Final energy',
    de: 'Endenergiebedarf',
    expression: 'Q_HEB + Q_HHSB + Q_BelEB − Q_NPVE',
  },
  (heating: Monthly, appliances: Monthly, lighting: Monthly, credit: Monthly) =>
    byMonth(
      (month) =>
        inMonth(heating, month) + inMonth(appliances, month) + inMonth(lighting, month) - inMonth(credit, month),
    ),
);

/** The building's final energy in one climate, in kWh. */
export interface FinalEnergy {
  /** Absent where the plant is missing or not covered. */
  readonly plant: HeatEnergy | undefined;
  readonly generation: readonly Pick<Generation, 'fuel' | 'energy'>[];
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
  { layout, heatEnergyOf, geometry, usage, mainUse, ventilation, peakPowers, coverableElectricity },
  (needs, scope) => {
    const { building } = scope;
    const category = needs.mainUse.category.value ?? 0;
    if (category > LAST_RESIDENTIAL && category !== OTHER_CONDITIONED) scope.report(notCooled('systems'));
    const appliances = because(
      appliancesOf(needs.usage.own, needs.geometry.grossArea),
      ...(category === 2 ? [AS_LARGER_BLOCKS] : []),
    );
    const lighting = lightingOf(needs.usage.own, needs.geometry.grossArea);

    return ({ own, climate }: Needs): FinalEnergy => {
      const plant = isRated(needs.layout) ? needs.heatEnergyOf(needs.layout, own, climate) : undefined;
      const unknown = blockedBy(...(isRated(needs.layout) ? [] : [needs.layout]), own.demand);
      const generation = plant ? [plant.heating, plant.hotWater] : [{ fuel: unknown, energy: unknown }];
      const auxiliary = withFans([plant?.auxiliary ?? unknown, needs.ventilation.fans]);
      const heatingEnergy = heatingEnergyOf([...generation.map(({ energy }) => energy), auxiliary]);

      const electric = (service: Generation | undefined): Quantity<Monthly> =>
        service?.fuel.value === 'electricity' ? service.energy : NOTHING;
      const made =
        building.photovoltaics.length > 0 ? photovoltaicYield(building, climate, needs.peakPowers) : undefined;
      const uses = {
        heating: electric(plant?.heating),
        hotWater: electric(plant?.hotWater),
        auxiliary,
        appliances,
        lighting,
      };
      const credit = made ? creditOf(made, needs.coverableElectricity(uses, needs.mainUse.category)) : NOTHING;
      const total = finalEnergyOf(heatingEnergy, appliances, lighting, credit);
      return {
        plant,
        generation,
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
