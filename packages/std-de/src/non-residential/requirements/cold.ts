import { fixed, gap, message, provide, token, type Quantity, type Token } from '@baubilanz/kernel';
import { coldSupply } from '@baubilanz/std-din18599/internal';
import { yearlyHeat } from '../../renewable/demand.js';
import { Clause } from '../../works/logic.js';

/** kWh/a that the chillers give, for the duties on renewable energy. Null where no method calculates any. */
export const calculatedCold: Token<Quantity | null> = token('de.calculatedCold');

export const noCalculatedCold = fixed(calculatedCold, null);

const yearlyCold = yearlyHeat(
  new Clause('EEWärmeG § 2 (2); GEG 2020 § 3 (1) Nr. 31').define('Demand for cold', 'Kältebedarf', 'Σ months', 'kWh/a'),
);

const drivenByHeat = message('info', 'not-assessed', () => ({
  en: 'The renewable share is not calculated where heat drives a chiller.',
  de: 'Der erneuerbare Anteil wird nicht berechnet, wenn Wärme eine Kältemaschine antreibt.',
}));

export const coldOfChillers = provide(calculatedCold, { coldSupply }, ({ coldSupply: cold }, { building }) => {
  if (building.cooling.length === 0) return null;
  return cold.drivingHeat.length > 0 ? gap(drivenByHeat('systems.chillers')) : yearlyCold([cold.output]);
});
