import {
  because,
  constant,
  figures,
  formula,
  provide,
  type Binding,
  type Definition,
  type Monthly,
  type Quantity,
} from '@baubilanz/kernel';
import {
  annual,
  energyUse,
  heatingDemand,
  monthlyTotal,
  referenceArea,
  type Delivery,
} from '@baubilanz/std-iso/internal';
import { hotWaterNeed } from './hot-water/service.js';
import { needByMonth, overMonths, TOTAL } from './months.js';
import { auxiliaryEnergy, ratedPlant } from './plant.js';
import { NO_RECOVERY } from './ventilation/service.js';

type Spread = (specific: Quantity, area: Quantity, demand: Quantity<Monthly>) => Quantity<Monthly>;

function spreadOf(definition: Definition): Record<Delivery['service'], Spread> {
  const evenly = formula({ ...definition, expression: 'q·A_N evenly' }, (specific: number, area: number) =>
    overMonths(0, 0, specific, area, []),
  );
  return {
    heating: formula(
      { ...definition, expression: 'q·A_N in step with Q_h' },
      (specific: number, area: number, demand: Monthly) => overMonths(specific, 0, 0, area, demand),
    ),
    hotWater: (specific, area) => evenly(specific, area),
  };
}

const HEAT = { ...TOTAL, symbol: 'Q_outg', en: 'Heat of the generator', de: 'Wärmeabgabe des Erzeugers' };
const FUEL = { ...TOTAL, symbol: 'Q_f', en: 'Final energy of the generator', de: 'Endenergie des Erzeugers' };
const RECOVERED = {
  ...TOTAL,
  symbol: 'Q_WRG',
  en: 'Heating demand that heat recovery saves',
  de: 'Durch Wärmerückgewinnung gedeckter Heizwärmebedarf',
};
const [heatOf, fuelOf] = [spreadOf(HEAT), spreadOf(FUEL)];
const electricityOf = spreadOf({
  ...TOTAL,
  symbol: 'Q_el',
  en: 'Electricity of the cogeneration unit',
  de: 'Strom aus der KWK-Anlage',
});
const allHeat = monthlyTotal({
  ...HEAT,
  en: 'Heat of all generators',
  de: 'Wärmeabgabe aller Erzeuger',
  expression: 'ΣQ_outg',
});
const recoveredOf = formula(
  { ...RECOVERED, expression: 'q_WRG·A_N in step with Q_h, and at most Q_h' },
  (specific: number, area: number, demand: Monthly) =>
    overMonths(Math.min(specific, annual(demand) / area), 0, 0, area, demand),
);

const NONE: Monthly = new Array<number>(12).fill(0);
const NO_FUEL = constant(FUEL, NONE);
const NOTHING_RECOVERED = constant({ ...RECOVERED, en: 'No heat recovery', de: 'Keine Wärmerückgewinnung' }, NONE);

const plantEnergyUse = provide(
  energyUse,
  { plant: ratedPlant, auxiliary: auxiliaryEnergy, area: referenceArea, demand: heatingDemand },
  ({ plant, auxiliary, area, demand }) => {
    const { heating, hotWater } = plant;
    const rated: Quantity<unknown>[] = [heating.fuel, hotWater.fuel, auxiliary];
    for (const { carrier } of [...heating.outputs, ...hotWater.outputs]) if (carrier) rated.push(carrier);
    if (rated.some(({ value }) => value === undefined)) {
      const unknown = because(auxiliary, ...rated);
      return { deliveries: [], heat: unknown, auxiliary: unknown, recovered: unknown };
    }
    const deliveriesTo = (service: Delivery['service']): Delivery[] =>
      plant[service].outputs.map(({ generator, backUp, heat, fuel, carrier, electricity }) => {
        const energy = carrier ? fuelOf[service](fuel, area, demand) : NO_FUEL;
        const delivery = { service, generator, heat: heatOf[service](heat, area, demand), carrier, energy };
        if (backUp) return { ...delivery, backUp };
        return electricity ? { ...delivery, electricity: electricityOf[service](electricity, area, demand) } : delivery;
      });
    const deliveries = [...deliveriesTo('heating'), ...deliveriesTo('hotWater')];
    return {
      deliveries,
      heat: allHeat(deliveries.map(({ heat }) => heat)),
      auxiliary,
      recovered: plant.recovered === NO_RECOVERY ? NOTHING_RECOVERED : recoveredOf(plant.recovered, area, demand),
    };
  },
);

const useFigures = figures('din4701.useFigures', { hotWaterNeed, referenceArea, auxiliaryEnergy }, (needs) => ({
  values: {
    hotWaterDemand: needByMonth(needs.hotWaterNeed, needs.referenceArea),
    auxiliaryEnergy: needs.auxiliaryEnergy,
  },
}));

/** For a method to provide where the law applies its own factors and credits. */
export const plantUseMethod: readonly Binding[] = [plantEnergyUse, useFigures];
