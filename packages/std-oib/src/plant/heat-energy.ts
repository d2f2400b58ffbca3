import { branch, formula, gap, given, pathOf, procedure, type Monthly, type Quantity } from '@baubilanz/kernel';
import { annual, byMonth, inMonth, monthlyTotal, type Climate } from '@baubilanz/std-iso';
import type { Balance } from '../balance/heating.js';
import { mainUse } from '../building/category.js';
import { geometry } from '../building/geometry.js';
import type { Profile } from '../building/profiles.js';
import { notCovered } from '../inputs.js';
import { generate, GENERATOR_TABLES, type Generation } from './generators.js';
import { hotWaterHeat, stubLosses, type HotWaterHeat } from './hot-water.js';
import type { Layout, Supply } from './layout.js';
import { PIPE_TABLES, PLANT, surroundingsOf } from './pipes.js';
import { solarHeat, type SolarHeat } from './solar-thermal.js';
import { controlLosses, spaceHeat, type SpaceHeat } from './space-heating.js';
import { STORED_WATER } from './stores.js';

/** What heating and hot water take, stage by stage. */
export interface HeatEnergy {
  readonly water: HotWaterHeat;
  readonly space: SpaceHeat;
  readonly solar: SolarHeat | undefined;
  readonly heating: Generation;
  readonly hotWater: Generation;
  /** Electricity of all pumps and drives. */
  readonly auxiliary: Quantity<Monthly>;
}

const POWER = { ...PLANT, symbol: 'P', unit: 'W' };
const PUMP_ENERGY = { ...PLANT, symbol: 'Q_HE', en: 'Electricity of a pump', de: 'Hilfsenergie einer Pumpe' };

const heatLoad = formula(
  { ...POWER, unit: 'kW', en: 'Heat load', de: 'Heizlast', expression: '(L_T + L_V)·(θ_i − θ_ne)/1000' },
  (transmission: number, ventilation: Monthly, { indoors }: Profile, design: number) =>
    ((transmission + annual(ventilation) / 12) * (indoors - design)) / 1000,
);
const heatingPump = formula(
  {
    ...POWER,
    en: 'Power of the heating pump',
    de: 'Leistung der Heizungspumpe',
    expression: '45 + 0.088·BGF for radiators, else 80 + 0.156·BGF',
  },
  (emitter: string, area: number) => (emitter === 'radiators' ? 45 + 0.088 * area : 80 + 0.156 * area),
);
const chargingPump = formula(
  { ...POWER, en: 'Power of the charging pump', de: 'Leistung der Speicherladepumpe', expression: '44 + 0.0608·BGF' },
  (area: number) => 44 + 0.0608 * area,
);
const circulationPump = formula(
  {
    ...POWER,
    en: 'Power of the circulation pump',
    de: 'Leistung der Zirkulationspumpe',
    expression: '27 + 0.0088·BGF, if the water circulates',
  },
  (area: number, circulates: boolean) => (circulates ? 27 + 0.0088 * area : 0),
);
const atFullLoad = formula(
  { ...PUMP_ENERGY, expression: 'P·Q*/P_generator' },
  (pump: number, heat: Monthly, power: number) => byMonth((month) => (pump * inMonth(heat, month)) / (1000 * power)),
);
const forHours = formula({ ...PUMP_ENERGY, expression: 'P·t' }, (pump: number, hours: Monthly) =>
  byMonth((month) => (pump * inMonth(hours, month)) / 1000),
);
const afterSun = formula(
  {
    ...PLANT,
    symbol: 'Q*_TW',
    en: 'Heat for hot water that the sun leaves',
    de: 'Wärme für Warmwasser nach dem solaren Ertrag',
    expression: 'Q*_TW − Q_sol',
  },
  (wanted: Monthly, sun: Monthly) => byMonth((month) => inMonth(wanted, month) - inMonth(sun, month)),
);
const bothServices = monthlyTotal({
  ...PLANT,
  symbol: 'Q*',
  en: 'Heat of a combined generator',
  de: 'Wärme eines kombinierten Erzeugers',
  expression: 'Q*_H + Q*_TW',
});
const allAuxiliary = monthlyTotal({
  ...PLANT,
  symbol: 'Q_HE',
  en: 'Auxiliary energy',
  de: 'Hilfsenergie',
  expression: 'Σ',
});

/** A heat pump that covers the load leaves its back-up heater idle. The share of one that does not is not known. */
function powerOf({ generator, backedUp }: Supply<unknown>, load: Quantity, forHeating: boolean): Quantity {
  const power = given(generator, 'power', load);
  if (!forHeating || generator.data.kind !== 'heat-pump' || generator.data.power === undefined) return power;
  const what = backedUp
    ? (['bivalent operation', 'bivalenten Anlagen'] as const)
    : (['heat pumps', 'Wärmepumpen'] as const);
  return branch(load, (needed) =>
    (power.value ?? 0) >= needed
      ? power
      : gap(
          notCovered(
            pathOf(generator, 'power'),
            `${what[0]} below the heat load of ${needed.toFixed(1)} kW`,
            `${what[1]} unter der Heizlast von ${needed.toFixed(1).replace('.', ',')} kW`,
          ),
        ),
  );
}

export const heatEnergyOf = procedure(
  'oib.heatEnergy',
  { ...PIPE_TABLES, ...GENERATOR_TABLES, stubLosses, controlLosses, geometry, mainUse },
  (needs) => {
    const setting = { ...needs, category: needs.mainUse.category };
    const { grossArea } = needs.geometry;

    return ({ heating, hotWater, collectors }: Layout, balance: Balance, climate: Climate): HeatEnergy => {
      const { profile, outdoors, design, transmission, ventilation } = balance.conditions;
      const surroundings = surroundingsOf(balance.conditions);
      const load = heatLoad(transmission, ventilation, profile, design);
      const combined = heating.generator === hotWater.generator;
      const heatingPower = powerOf(heating, load, true);
      const waterPower = combined ? heatingPower : powerOf(hotWater, load, false);

      const water = hotWaterHeat(hotWater.network, profile, surroundings, setting);
      const space = spaceHeat(heating.network, balance, water.recoverable, heatingPower, surroundings, setting);
      const solar = collectors && solarHeat(collectors, water.heat, climate, grossArea);
      const waterHeat = solar ? afterSun(water.heat, solar.heat) : water.heat;
      const both = combined ? bothServices([space.heat, waterHeat]) : undefined;
      const forHeating = generate(
        heating.generator,
        {
          service: 'heating',
          heat: space.heat,
          allHeat: both ?? space.heat,
          flow: space.flow,
          outdoors,
          power: heatingPower,
        },
        needs,
      );
      const forWater = generate(
        hotWater.generator,
        {
          service: 'hotWater',
          heat: waterHeat,
          allHeat: both ?? waterHeat,
          flow: STORED_WATER,
          outdoors,
          power: waterPower,
        },
        needs,
      );

      const drives = [
        forHeating.auxiliary,
        forWater.auxiliary,
        forHours(circulationPump(grossArea, water.circulates), water.hours).about('circulation'),
      ];
      if (space.hasWater) {
        const pump = given(heating.network, 'pumpPower', heatingPump(given(heating.network, 'emitter'), grossArea));
        drives.push(atFullLoad(pump, space.heat, heatingPower).about('heating'));
      }
      if (hotWater.network.data.store && hotWater.generator.data.kind !== 'electric')
        drives.push(atFullLoad(chargingPump(grossArea), waterHeat, waterPower).about('store'));
      if (solar) drives.push(solar.auxiliary);
      return { water, space, solar, heating: forHeating, hotWater: forWater, auxiliary: allAuxiliary(drives) };
    };
  },
);
