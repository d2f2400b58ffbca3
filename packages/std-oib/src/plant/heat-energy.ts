import {
  because,
  branch,
  caveat,
  formula,
  gap,
  given,
  pathOf,
  procedure,
  type HeatingData,
  type Monthly,
  type Network,
  type Quantity,
} from '@baubilanz/kernel';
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

const OTHER_TEMPERATURES = caveat(
  'Pump power at temperatures other than 55/45 and 40/30 °C',
  'Pumpenleistung bei anderen Temperaturen als 55/45 und 40/30 °C',
  PLANT.clause,
);

function usualPump(network: Network<HeatingData>, area: Quantity): Quantity {
  const { emitter, flow } = network.data;
  const power = heatingPump(given(network, 'emitter'), area);
  return flow === (emitter === 'radiators' ? 55 : 40) ? power : because(power, OTHER_TEMPERATURES);
}

// Loads that fall evenly over the season leave this share above the heat pump's power. Real seasons leave less.
const backUpShare = formula(
  {
    symbol: 'α',
    unit: '',
    en: 'Share of the back-up heater',
    de: 'Anteil des Heizstabs',
    expression: '(1 − P/P_load)²',
    clause: 'ÖNORM H 5056, own model of the heat pump',
    evidence: 'unconfirmed',
  },
  (power: number, load: number) => Math.max(0, 1 - power / load) ** 2,
);

/** A generator far too small, or a heat pump too small with nothing behind it, cannot be rated. */
function heatingPowerOf({ generator, backedUp }: Supply<unknown>, load: Quantity): Quantity {
  const power = given(generator, 'power', load);
  if (generator.data.power === undefined || backedUp) return power;
  const leastShare = generator.data.kind === 'heat-pump' ? 1 : 0.5;
  return branch(load, (needed) =>
    (power.value ?? 0) >= leastShare * needed
      ? power
      : gap(
          notCovered(
            pathOf(generator, 'power'),
            `generators this far below the heat load of ${needed.toFixed(1)} kW`,
            `Erzeuger so weit unter der Heizlast von ${needed.toFixed(1).replace('.', ',')} kW`,
          ),
        ),
  );
}

export const heatEnergyOf = procedure(
  'oib.heatEnergy',
  { ...PIPE_TABLES, ...GENERATOR_TABLES, stubLosses, controlLosses, geometry, mainUse },
  (needs, { building }) => {
    const setting = { ...needs, category: needs.mainUse.category, whole: building.whole };
    const { grossArea } = needs.geometry;

    return ({ heating, hotWater, collectors }: Layout, balance: Balance, climate: Climate): HeatEnergy => {
      const { profile, outdoors, design, transmission, ventilation } = balance.conditions;
      const surroundings = surroundingsOf(balance.conditions);
      const load = heatLoad(transmission, ventilation, profile, design);
      const combined = heating.generator === hotWater.generator;
      const heatingPower = heatingPowerOf(heating, load);
      const waterPower = combined ? heatingPower : given(hotWater.generator, 'power', load);

      const water = hotWaterHeat(hotWater.network, profile, surroundings, setting);
      const space = spaceHeat(heating.network, balance, water.recoverable, heatingPower, surroundings, setting);
      const solar = collectors && solarHeat(collectors, water.heat, climate);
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
          backUp: heating.backedUp ? backUpShare(heatingPower, load) : undefined,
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
        const pump = given(heating.network, 'pumpPower', usualPump(heating.network, grossArea));
        drives.push(atFullLoad(pump, space.heat, heatingPower).about('heating'));
      }
      if (hotWater.network.data.store && hotWater.generator.data.kind !== 'electric')
        drives.push(atFullLoad(chargingPump(grossArea), waterHeat, waterPower).about('store'));
      if (solar) drives.push(solar.auxiliary);
      return { water, space, solar, heating: forHeating, hotWater: forWater, auxiliary: allAuxiliary(drives) };
    };
  },
);
