import {
  formula,
  given,
  procedure,
  type GeneratorData,
  type HeatingData,
  type HotWaterData,
  type Monthly,
  type Part,
  type Quantity,
} from '@baubilanz/kernel';
import { byMonth, inMonth, monthlyTotal, type Climate } from '@baubilanz/std-iso/internal';
import { heatingBalance, type Balance } from '../balance/heating.js';
import { mainUse } from '../building/category.js';
import { geometry, type Geometry } from '../building/geometry.js';
import { monthsOf, partOf, WHOLE } from '../building/shares.js';
import { generate, GENERATOR_TABLES, type Duty, type Generation } from './generators.js';
import { hotWaterHeat, stubLosses, type HotWaterHeat } from './hot-water.js';
import type { Layout, Supply } from './layout.js';
import { PIPE_TABLES, PLANT, surroundingsOf } from './pipes.js';
import { atFullLoad, chargingPump, circulationPump, forHours, usualPump } from './pumps.js';
import { alone, backUpShare, byGenerator, heatingPowerOf, heatLoad, sized } from './sizing.js';
import { solarHeat, type SolarHeat } from './solar-thermal.js';
import { controlLosses, spaceHeat, type SpaceHeat } from './space-heating.js';
import { STORED_WATER } from './stores.js';

export interface Circuit extends SpaceHeat, Generation {
  readonly supply: Supply<HeatingData>;
}
export interface Taps extends HotWaterHeat, Generation {
  readonly supply: Supply<HotWaterData>;
  readonly solar: SolarHeat | undefined;
}

/** What heating and hot water take, network by network and stage by stage. */
export interface HeatEnergy {
  readonly heating: readonly Circuit[];
  readonly hotWater: readonly Taps[];
  /** Electricity of all pumps and drives. */
  readonly auxiliary: Quantity<Monthly>;
}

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
const fromAllTaps = monthlyTotal({
  ...PLANT,
  symbol: 'Q_TW,beh',
  en: 'Recoverable hot-water losses',
  de: 'Zurückgewinnbare Verluste Warmwasser',
  expression: 'Σ',
});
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

function balanceOfPart(share: Quantity, balance: Balance): Balance {
  if (share === WHOLE) return balance;
  const { conditions } = balance;
  return heatingBalance({
    ...conditions,
    transmission: partOf(share, conditions.transmission),
    capacity: partOf(share, conditions.capacity),
    ventilation: monthsOf(share, conditions.ventilation),
    internal: monthsOf(share, conditions.internal),
    solar: monthsOf(share, conditions.solar),
  });
}

function sizesOfPart(share: Quantity, sizes: Geometry): Pick<Geometry, 'grossArea' | 'usableArea'> {
  return { grossArea: partOf(share, sizes.grossArea), usableArea: partOf(share, sizes.usableArea) };
}

export const heatEnergyOf = procedure(
  'oib.heatEnergy',
  { ...PIPE_TABLES, ...GENERATOR_TABLES, stubLosses, controlLosses, geometry, mainUse },
  (needs, { building }) => {
    const whole = { ...needs, category: needs.mainUse.category, whole: building.whole };

    return (plant: Layout, balance: Balance, climate: Climate): HeatEnergy => {
      const { profile, outdoors, design, transmission, ventilation } = balance.conditions;
      const surroundings = surroundingsOf(balance.conditions);
      const wholeLoad = heatLoad(transmission, ventilation, profile, design);
      const circuits = sized(plant.heating, wholeLoad, heatingPowerOf);
      const heaters = new Map(circuits.map(({ supply, power }) => [supply.generator, power]));
      const networks = sized(
        plant.hotWater,
        wholeLoad,
        ({ generator }, load) => heaters.get(generator) ?? given(generator, 'power', load),
      );
      const drives: Quantity<Monthly>[] = [];

      const waters = networks.map(({ supply, power, ownPower }) => {
        const { network, generator, collectors, share } = supply;
        const sizes = sizesOfPart(share, needs.geometry);
        const stages = hotWaterHeat(network, profile, surroundings, { ...whole, geometry: sizes });
        const solar = collectors && solarHeat(collectors, stages.heat, climate);
        const heat = solar ? afterSun(stages.heat, solar.heat) : stages.heat;
        drives.push(forHours(circulationPump(sizes.grossArea, stages.circulates), stages.hours).about('circulation'));
        if (network.data.store && generator.data.kind !== 'electric')
          drives.push(atFullLoad(chargingPump(sizes.grossArea), heat, ownPower).about('store'));
        if (solar) drives.push(solar.auxiliary);
        return { supply, power, stages, solar, heat };
      });
      const fromHotWater = alone(
        waters.map(({ stages }) => stages.recoverable),
        fromAllTaps,
      );
      const spaces = circuits.map(({ supply, load, power, ownPower }) => {
        const { network, share } = supply;
        const sizes = sizesOfPart(share, needs.geometry);
        const [own, gains] = [balanceOfPart(share, balance), monthsOf(share, fromHotWater)];
        const stages = spaceHeat(network, own, gains, ownPower, surroundings, { ...whole, geometry: sizes });
        if (stages.hasWater) {
          const pump = given(network, 'pumpPower', usualPump(network, sizes.grossArea));
          drives.push(atFullLoad(pump, stages.heat, ownPower).about('heating'));
        }
        const backUp = supply.backedUp ? backUpShare(power, load) : undefined;
        return { supply, power, stages, heat: stages.heat, backUp };
      });

      const allHeat = new Map<Part<GeneratorData>, Quantity<Monthly>>();
      for (const [generator, group] of byGenerator([...spaces, ...waters]))
        allHeat.set(
          generator,
          alone(
            group.map(({ heat }) => heat),
            bothServices,
          ),
        );
      const generated = ({ generator }: Supply<unknown>, duty: Omit<Duty, 'allHeat' | 'outdoors'>): Generation =>
        generate(generator, { ...duty, outdoors, allHeat: allHeat.get(generator) ?? duty.heat }, needs);
      const heating = spaces.map(({ supply, stages, heat, power, backUp }) => ({
        supply,
        ...stages,
        ...generated(supply, { service: 'heating', heat, flow: stages.flow, power, backUp }),
      }));
      const hotWater = waters.map(({ supply, stages, solar, heat, power }) => ({
        supply,
        solar,
        ...stages,
        ...generated(supply, { service: 'hotWater', heat, flow: STORED_WATER, power }),
      }));
      const ofGenerators = [...heating, ...hotWater].map(({ auxiliary }) => auxiliary);
      return { heating, hotWater, auxiliary: allAuxiliary([...ofGenerators, ...drives]) };
    };
  },
);
