import { branch, formula, given, type Carrier, type Quantity } from '@baubilanz/kernel';
import { isHallHeater } from '@baubilanz/std-iso/internal';
import type { Clause } from '../works/logic.js';
import type { Generator } from '../works/occasion.js';

export const WOOD: readonly Carrier[] = ['logs', 'wood-chips', 'pellets'];
export const GASES: readonly Carrier[] = ['gas', 'lpg', 'biogas'];
export const FLUIDS: readonly Carrier[] = [...GASES, 'oil', 'bio-oil'];

export function burnsFuel(generator: Generator): boolean {
  const { kind, carrier } = generator.data;
  if (isHallHeater(generator)) return carrier !== 'electricity';
  if (kind === 'heat-pump') return carrier !== undefined && carrier !== 'electricity';
  return kind === 'boiler' || kind === 'stove' || kind === 'chp' || kind === 'gas-water-heater';
}

export function isElectricHeatPump(generator: Generator): boolean {
  return generator.data.kind === 'heat-pump' && !burnsFuel(generator);
}

export function fuelOf(generator: Generator, rule: Clause): Quantity<Carrier> {
  const gas = generator.data.kind === 'gas-water-heater' ? rule.fixes<Carrier>('Gas', 'Gas', 'gas') : undefined;
  return given(generator, 'carrier', gas);
}

/** The share of biomass in what a generator burns. */
export function bioShare(generator: Generator, rule: Clause): Quantity {
  return branch(fuelOf(generator, rule), (fuel) => {
    const pure = WOOD.includes(fuel) || fuel === 'biogas' || fuel === 'bio-oil';
    const unblended = rule.fixes('Biomass in the unblended fuel', 'Biomasse im ungemischten Brennstoff', pure ? 1 : 0);
    return FLUIDS.includes(fuel) ? given(generator, 'renewableShare', unblended) : unblended;
  });
}

export function condenses(generator: Generator, rule: Clause): Quantity<boolean> {
  return rule.is(given(generator, 'technology'), 'condensing', 'improved-condensing');
}

export function fossilShare(bio: Quantity, rule: Clause): Quantity {
  return formula(rule.define('Fossil share', 'Fossiler Anteil', '1 − biomass'), (share: number) => 1 - share)(bio);
}
