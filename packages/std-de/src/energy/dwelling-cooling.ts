import { gap, message, provide, type Binding } from '@baubilanz/kernel';
import { dwellingCooling, dwellingCoolingMethod } from '@baubilanz/std-din18599/internal';
import { calculatedCold } from '../non-residential/requirements/cold.js';
import { yearlyHeat } from '../renewable/demand.js';
import { Clause } from '../works/logic.js';
import { coolingEnergy } from './cooling.js';

const notRated = message('warning', 'not-covered', (clause: string) => ({
  en: `Under ${clause} the cooling of a dwelling counts, and only DIN V 18599 may rate it. This calculation does not rate it.`,
  de: `Nach ${clause} zählt die Kühlung eines Wohngebäudes und darf nur nach DIN V 18599 bewertet werden. Diese Berechnung bewertet sie nicht.`,
}));

/** For a law that has no flat values for cooling. A method that rates it counts it in its own energy use. */
export function unratedCooling(clause: string): Binding {
  return provide(coolingEnergy, { rated: dwellingCooling }, ({ rated }, { building }) => {
    if (rated || building.cooling.every(({ data }) => data.share === 0)) return null;
    const unknown = gap(notRated('systems.cooling', clause));
    return { final: unknown, primary: unknown };
  });
}

const yearlyCold = yearlyHeat(
  new Clause('GEG 2020 § 3 (1) Nr. 31').define('Demand for cold', 'Kältebedarf', 'Σ months', 'kWh/a'),
);

/** Changes to the method `din18599` that rate a dwelling's cooling, and count its cold in the renewable share. */
export const ratedCooling: readonly Binding[] = [
  ...dwellingCoolingMethod,
  provide(calculatedCold, { cold: dwellingCooling }, ({ cold }) => cold && yearlyCold([cold.output])),
];
