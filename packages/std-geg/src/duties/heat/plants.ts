import { aggregate, blockedBy, formula, given, type Building, type Monthly, type Quantity } from '@baubilanz/kernel';
import { isElectricHeatPump, sumTowards, type Clause, type Generator } from '@baubilanz/std-de/internal';
import { annual, type Delivery, type EnergyUse } from '@baubilanz/std-iso/internal';
import { plantInputs } from './inputs.js';

/** Generators that are joined by the networks that they feed. */
export type HeatingPlant = readonly Generator[];

export function plantsOf({ heating, hotWater }: Building): HeatingPlant[] {
  let plants: HeatingPlant[] = [];
  for (const { generators } of [...heating, ...hotWater]) {
    const joined = plants.filter((plant) => plant.some((generator) => generators.includes(generator)));
    plants = [...plants.filter((plant) => !joined.includes(plant)), [...new Set([...joined.flat(), ...generators])]];
  }
  return plants;
}

export function heatsRooms(building: Building, generator: Generator): boolean {
  return building.heating.some(({ generators }) => generators.includes(generator));
}

/** The electric heat pump that shares a heating circuit with this generator. */
export function heatPumpBeside(building: Building, generator: Generator): Generator | undefined {
  return building.heating
    .flatMap(({ generators }) => (generators.includes(generator) ? generators : []))
    .find(isElectricHeatPump);
}

/** The heat pump has 30 % of `base` in parallel operation, or 40 % in any. */
export function heatPumpIsLargeEnough(
  building: Building,
  heatPump: Generator,
  base: Quantity,
  rule: Clause,
): Quantity<boolean> {
  const ratio = formula(
    rule.define('Share of the heat pump in the output', 'Leistungsanteil der Wärmepumpe', 'P_A/P'),
    (own: number, other: number) => own / other,
  )(given(plantInputs(building), 'heatPumpPower'), base);
  return rule.any(
    rule.atLeast(ratio, 0.4),
    rule.all(rule.atLeast(ratio, 0.3), rule.is(given(heatPump, 'operation'), 'parallel')),
  );
}

/** The percentage of a plant's heat that counts. It leaves out what is unknown where the rest is `enough`. */
export function countedHeat(
  use: EnergyUse,
  plant: HeatingPlant,
  counts: (delivery: Delivery) => Quantity,
  rule: Clause,
  enough: number,
): Quantity {
  const deliveries = use.deliveries.filter(({ generator }) => plant.some(({ path }) => path === generator.path));
  if (deliveries.length === 0) return blockedBy(use.heat);
  const names = ['Renewable share of the heat', 'Erneuerbarer Anteil der Wärme'] as const;
  const whole = aggregate(
    rule.define('Heat of the plant', 'Wärme der Anlage', 'ΣQ', 'kWh/a'),
    (heats: readonly Monthly[]) => heats.reduce((sum, heat) => sum + annual(heat), 0),
  )(deliveries.map(({ heat }) => heat));
  const part = formula(
    rule.define(...names, '100·Q·counted share/ΣQ', '%'),
    (heat: Monthly, share: number, all: number) => (all > 0 ? (100 * annual(heat) * share) / all : 0),
  );
  return sumTowards(
    rule.define(...names, 'Σ', '%'),
    deliveries.map((delivery) => part(delivery.heat, counts(delivery), whole).about(delivery.generator.data.id)),
    enough,
  );
}
