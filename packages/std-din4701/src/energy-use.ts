import {
  because,
  constant,
  figures,
  formula,
  provide,
  type Binding,
  type Monthly,
  type Quantity,
} from '@baubilanz/kernel';
import { energyUse, heatingDemand, monthlyTotal, referenceArea, type Delivery } from '@baubilanz/std-iso';
import { heatingService } from './heating/service.js';
import { hotWaterNeed, hotWaterService } from './hot-water/service.js';
import { auxiliaryEnergy, needByMonth, overMonths } from './totals.js';

const TOTAL = { unit: 'kWh/a', clause: 'DIN V 4701-10, section 4', evidence: 'reproduced' } as const;
const HEAT = { ...TOTAL, symbol: 'Q_outg', en: 'Heat of the generator', de: 'Wärmeabgabe des Erzeugers' };
const FUEL = { ...TOTAL, symbol: 'Q_f', en: 'Final energy of the generator', de: 'Endenergie des Erzeugers' };

const withDemand = (specific: number, area: number, demand: Monthly): Monthly =>
  overMonths(specific, 0, 0, area, demand);
const evenly = (specific: number, area: number): Monthly => overMonths(0, 0, specific, area, []);

const heatForRooms = formula({ ...HEAT, expression: 'q*_H·A_N in step with Q_h' }, withDemand);
const fuelForRooms = formula({ ...FUEL, expression: 'q_H,E·A_N in step with Q_h' }, withDemand);
const fuelForWater = formula({ ...FUEL, expression: 'q_TW,E·A_N evenly' }, evenly);
const heatForWater = formula(
  { ...HEAT, expression: '(1 − α_sol)·q*_TW·A_N evenly' },
  (heat: number, solar: number, area: number) => evenly((1 - solar) * heat, area),
);
const heatOfSun = formula(
  { ...HEAT, expression: 'α_sol·q*_TW·A_N evenly' },
  (heat: number, solar: number, area: number) => evenly(solar * heat, area),
);
const allHeat = monthlyTotal({
  ...HEAT,
  en: 'Heat of all generators',
  de: 'Wärmeabgabe aller Erzeuger',
  expression: 'ΣQ_outg',
});

const NONE: Monthly = new Array<number>(12).fill(0);
const NO_FUEL = constant(FUEL, NONE);
const NO_RECOVERY = constant(
  { ...TOTAL, symbol: 'Q_WRG', en: 'No heat recovery', de: 'Keine Wärmerückgewinnung' },
  NONE,
);

const plantEnergyUse = provide(
  energyUse,
  {
    heating: heatingService,
    hotWater: hotWaterService,
    auxiliary: auxiliaryEnergy,
    area: referenceArea,
    demand: heatingDemand,
  },
  ({ heating, hotWater, auxiliary, area, demand }, { building }) => {
    const rated: Quantity<unknown>[] = [heating.fuel, heating.carrier, hotWater.fuel, hotWater.carrier, auxiliary];
    if (rated.some(({ value }) => value === undefined)) {
      const unknown = because(auxiliary, ...rated);
      return { deliveries: [], heat: unknown, auxiliary: unknown, recovered: unknown };
    }
    // A plant that could be rated has one network for each service, with one generator besides the collectors.
    const forRooms = (building.heating[0]?.generators ?? []).map((generator): Delivery => ({
      service: 'heating',
      generator,
      heat: heatForRooms(heating.heat, area, demand),
      carrier: heating.carrier,
      energy: fuelForRooms(heating.fuel, area, demand),
    }));
    const forWater = (building.hotWater[0]?.generators ?? []).map((generator): Delivery => {
      const solar = generator.data.kind === 'solar-thermal';
      return {
        service: 'hotWater',
        generator,
        heat: (solar ? heatOfSun : heatForWater)(hotWater.heat, hotWater.solar.share, area),
        carrier: solar ? undefined : hotWater.carrier,
        energy: solar ? NO_FUEL : fuelForWater(hotWater.fuel, area),
      };
    });
    const deliveries = [...forRooms, ...forWater];
    return { deliveries, heat: allHeat(deliveries.map(({ heat }) => heat)), auxiliary, recovered: NO_RECOVERY };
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
