import { blockedBy, formula, gap, given, pathOf, type Monthly, type Part, type Quantity } from '@baubilanz/kernel';
import { annual, byMonth, inMonth } from '@baubilanz/std-iso/internal';
import { notCovered } from '../inputs.js';
import type { Generation } from '../plant/generators.js';
import type { HeatEnergy } from '../plant/heat-energy.js';

/** Final energy of one carrier, in kWh. */
export type Delivery = Pick<Generation, 'fuel' | 'energy'>;

export const undelivered = (...causes: Quantity<unknown>[]): Delivery => {
  const blocked = blockedBy(...causes);
  return { fuel: blocked, energy: blocked };
};

const asForHeating = formula(
  {
    symbol: 'Q',
    unit: 'kWh/a',
    en: 'Final energy for heat from a heating circuit',
    de: 'Endenergie für Wärme aus einem Heizkreis',
    expression: 'Q*·final energy per heat of its generator in the year',
    clause: 'ÖNORM H 5056, own assumption',
    evidence: 'unconfirmed',
  },
  (wanted: Monthly, energy: Monthly, heat: Monthly) => {
    const expenditure = annual(heat) > 0 ? annual(energy) / annual(heat) : 1;
    return byMonth((month) => inMonth(wanted, month) * expenditure);
  },
);

/** Heat that a chiller or a humidifier draws from the circuit that it names. */
export function drawnHeat(
  heat: Quantity<Monthly>,
  user: Part<{ readonly heatedBy?: string }>,
  plant: HeatEnergy | Quantity<never>,
  needsHighTemperature = false,
): Delivery {
  const id = given(user, 'heatedBy');
  if (id.value === undefined) return undelivered(id);
  if (!('heating' in plant)) return undelivered(plant);
  const circuit = plant.heating.find(({ supply }) => supply.network.data.id === id.value);
  if (circuit && !(needsHighTemperature && circuit.ambient))
    return { fuel: circuit.fuel, energy: asForHeating(heat, circuit.energy, circuit.heat) };
  const [en, de] = circuit
    ? ['absorption chillers on a heat pump', 'Absorptionskältemaschinen an einer Wärmepumpe']
    : ['heat from a circuit that heats no zone', 'Wärme aus einem Heizkreis, der keine Zone beheizt'];
  return undelivered(gap(notCovered(pathOf(user, 'heatedBy'), en, de)));
}
