import { given, total, type Building, type Quantity } from '@baubilanz/kernel';
import { isSolar } from '@baubilanz/std-iso/internal';
import type { Clause, Generator } from '@baubilanz/std-de/internal';

/** What both forms of Anlage 5 ask about a plant with one central generator. */
export interface Concept {
  readonly generator: Generator;
  /** That generator also heats the water, centrally. */
  readonly centralWater: boolean;
  /** Electric heaters near the taps heat the water. */
  readonly electricWater: boolean;
  readonly solarWater: boolean;
  readonly solarHeating: boolean;
}

/** Undefined unless exactly one generator, collectors apart, heats the rooms. */
export function conceptOf({ heating, hotWater }: Building): Concept | undefined {
  const [generator, second] = new Set(heating.flatMap(({ generators }) => generators.filter((one) => !isSolar(one))));
  if (!generator || second) return undefined;
  const water = (central: boolean, fits: (heater: Generator) => boolean): boolean =>
    hotWater.every(
      ({ data, generators }) =>
        ((data.supply ?? 'central') === 'central') === central &&
        generators.some(fits) &&
        generators.every((one) => fits(one) || isSolar(one)),
    );
  return {
    generator,
    centralWater: water(true, (heater) => heater === generator),
    electricWater: water(false, ({ data }) => data.kind === 'electric'),
    solarWater: hotWater.every(({ generators }) => generators.some(isSolar)),
    solarHeating: heating.some(({ generators }) => generators.some(isSolar)),
  };
}

export function ventilatesAll({ ventilation }: Building, rule: Clause): Quantity<boolean> {
  const everywhere = rule.fixes('It serves the whole building', 'Sie versorgt das ganze Gebäude', 1);
  const served = total(rule.define('Share served', 'Versorgter Anteil', 'Σ'));
  return rule.atLeast(served(ventilation.map((unit) => given(unit, 'share', everywhere))), 1);
}

export function recoversHeat({ ventilation }: Building, rule: Clause): Quantity<boolean> {
  return rule.all(
    rule.fixes('The building has ventilation plant', 'Das Gebäude hat eine Lüftungsanlage', ventilation.length > 0),
    ...ventilation.flatMap((unit) => [
      rule.is(given(unit, 'kind'), 'balanced'),
      rule.not(rule.atMost(given(unit, 'heatRecovery'), 0)),
    ]),
  );
}
