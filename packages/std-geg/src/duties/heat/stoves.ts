import type { Carrier } from '@baubilanz/kernel';
import { burnsFuel, WOOD, type Generator } from '@baubilanz/std-de/internal';

const BY_HAND: readonly (Carrier | undefined)[] = ['logs', 'coal', 'lignite'];

/** A room stove for lump fuel is taken as fed by hand, and is then no heating plant (§ 3 (1) Nr. 14a). */
export function isHandFedStove({ data }: Generator): boolean {
  return data.kind === 'stove' && BY_HAND.includes(data.carrier);
}

export function burnsWood(generator: Generator): boolean {
  return burnsFuel(generator) && WOOD.some((wood) => wood === generator.data.carrier);
}

/** It heats no water, so it is not a plant for solid biomass that the law admits. One that does is a boiler. */
export function isWoodStove(generator: Generator): boolean {
  return generator.data.kind === 'stove' && burnsWood(generator);
}
