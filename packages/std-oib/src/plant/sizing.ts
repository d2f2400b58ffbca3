import {
  branch,
  formula,
  gap,
  given,
  pathOf,
  type GeneratorData,
  type Monthly,
  type Part,
  type Quantity,
} from '@baubilanz/kernel';
import { annual } from '@baubilanz/std-iso/internal';
import type { Profile } from '../building/profiles.js';
import { allShares, partOf, shareWithin } from '../building/shares.js';
import { notCovered } from '../inputs.js';
import type { Supply } from './layout.js';
import { POWER } from './pumps.js';

export const heatLoad = formula(
  { ...POWER, unit: 'kW', en: 'Heat load', de: 'Heizlast', expression: '(L_T + L_V)·(θ_i − θ_ne)/1000' },
  (transmission: number, ventilation: Monthly, { indoors }: Profile, design: number) =>
    ((transmission + annual(ventilation) / 12) * (indoors - design)) / 1000,
);

// Loads that fall evenly over the season leave this share above the heat pump's power. Real seasons leave less.
export const backUpShare = formula(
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
export function heatingPowerOf({ generator, backedUp }: Supply<unknown>, load: Quantity): Quantity {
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

export function alone<Value>(parts: readonly Value[], sum: (parts: readonly Value[]) => Value): Value {
  const [first] = parts;
  return first && parts.length === 1 ? first : sum(parts);
}

export function byGenerator<Item extends { readonly supply: Supply<unknown> }>(
  items: readonly Item[],
): Map<Part<GeneratorData>, Item[]> {
  const groups = new Map<Part<GeneratorData>, Item[]>();
  for (const item of items)
    if (!groups.get(item.supply.generator)?.push(item)) groups.set(item.supply.generator, [item]);
  return groups;
}

export interface Sizing {
  readonly load: Quantity;
  readonly power: Quantity;
  /** The part of the power that falls to this network. */
  readonly ownPower: Quantity;
}

/** A generator is sized for the heat load of all that it serves. */
export function sized<Data>(
  supplies: readonly Supply<Data>[],
  wholeLoad: Quantity,
  powerOf: (supply: Supply<Data>, load: Quantity) => Quantity,
): (Sizing & { readonly supply: Supply<Data> })[] {
  const groups = byGenerator(supplies.map((supply) => ({ supply })));
  return [...groups.values()].flatMap((group) => {
    const served = alone(
      group.map(({ supply }) => supply.share),
      allShares,
    );
    const load = partOf(served, wholeLoad);
    return group.map(({ supply }) => {
      const power = powerOf(supply, load);
      const ownPower = group.length === 1 ? power : partOf(shareWithin(supply.share, served), power);
      return { supply, load, power, ownPower };
    });
  });
}
