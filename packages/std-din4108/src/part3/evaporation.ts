import { formula, type Quantity } from '@baubilanz/kernel';
import { AIR_PERMEABILITY, SECONDS_AN_HOUR } from '@baubilanz/std-iso/internal';
import { PERIOD } from './climate.js';
import { WATER, type Wet } from './condensate.js';

/**
 * All wet places have one pressure, so only the innermost dries inwards and only the outermost outwards. When one is
 * dry, its neighbour takes over. The last one counts for all the time that is left.
 */
function evaporate(places: readonly Wet[], drive: number, seconds: number): number {
  const [first, last] = [places[0], places.at(-1)];
  if (!first || !last) return 0;
  const [inwards, outwards] = [drive / first.inward, drive / last.outward];
  const step = Math.min(first.mass / inwards, last.mass / outwards);
  if (places.length === 1 || step >= seconds) return (inwards + outwards) * seconds;
  const middle = places.slice(1, -1);
  const stillWet =
    step === first.mass / inwards
      ? [...middle, { ...last, mass: last.mass - outwards * step }]
      : [{ ...first, mass: first.mass - inwards * step }, ...middle];
  return (inwards + outwards) * step + evaporate(stillWet, drive, seconds - step);
}

const compute = (places: readonly Wet[], wet: number, air: number, permeability: number, hours: number): number =>
  evaporate(places, permeability * (wet - air), hours * SECONDS_AN_HOUR);

const EVAPORATION = {
  ...WATER,
  symbol: 'M_ev',
  en: 'Possible evaporation in the summer period',
  de: 'Verdunstungsmasse',
};
const expression = 'δ_0·(p_c − p)·(1/s_d,inward + 1/s_d,outward)·t';
const fromPlane = formula({ ...EVAPORATION, expression }, compute);
const fromOthers = formula(
  {
    ...EVAPORATION,
    expression: `${expression}; a zone from its middle, planes one after the other`,
    evidence: 'unconfirmed',
  },
  compute,
);

export function evaporationOf(places: Quantity<readonly Wet[]>, wet: Quantity, air: Quantity): Quantity {
  const simple = places.value?.every(({ zone }, index) => !zone && index === 0);
  return (simple ? fromPlane : fromOthers)(places, wet, air, AIR_PERMEABILITY, PERIOD);
}
