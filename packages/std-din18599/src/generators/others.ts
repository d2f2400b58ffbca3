import {
  because,
  branch,
  caveat,
  cite,
  constant,
  given,
  table,
  type GeneratorData,
  type Monthly,
  type Part,
  type Quantity,
  type Supplied,
} from '@baubilanz/kernel';
import { definitionsOf, monthly } from '../definitions.js';

const define = definitionsOf(5, 'heat generators');

/** Final energy on the net calorific value for each kWh of heat. */
export const expenditureFactors = table(
  'din18599.expenditureFactors',
  define('e', 'Final energy for each kWh of heat', 'Endenergie je kWh Wärme', '', 'secondary'),
  {
    'electric, direct': 1,
    'electric, central': 1.09,
    'gas-water-heater': 1.26 / 1.11,
  },
);
export const substationFactors = table<'1' | '2' | '3' | '4', number>(
  'din18599.substationFactors',
  define('B_DS', 'Loss coefficient of the substation', 'Verlustkoeffizient der Hausstation', '', 'unconfirmed'),
  { 1: 4.9, 2: 4.4, 3: cite(4, 'secondary'), 4: 3.5 },
);
export const OTHER_TABLES = { expenditureFactors, substationFactors };

export const withExpenditure = monthly(
  define('Q_f kWh/a', 'Final energy', 'Endenergie', 'e·Q_outg'),
  (factor: number, heat: number) => factor * heat,
);

const USUAL_CLASS = constant(
  define('', 'Usual insulation of the substation', 'Übliche Dämmklasse der Hausstation', '', 'secondary'),
  3,
);
export const HOT_WATER_SIDE = constant(
  define(
    'θ °C',
    'Temperature of the secondary side for hot water',
    'Sekundärtemperatur für Trinkwarmwasser',
    '',
    'secondary',
  ),
  55,
);
export const substationEnergy = monthly(
  define(
    'Q_f kWh/a',
    'Heat from the network',
    'Wärme aus dem Netz',
    'Q_outg + B_DS·P_n^⅓·(0.6·105 + 0.4·θ − θ_I)·t/8760 h',
    'secondary',
  ),
  (heat: number, factor: number, power: number, water: number, room: number, hours: number) =>
    heat + (factor * Math.cbrt(power) * (63 + 0.4 * water - room) * hours) / 8760,
);
export const outsideHeating = monthly(
  define('t h', 'Hours without heating', 'Stunden ohne Heizung', 't − t_h'),
  (hours: number, heating: number) => hours - heating,
);

export function substationFactor(
  station: Part<GeneratorData>,
  { substationFactors: { rows } }: Supplied<typeof OTHER_TABLES>,
): Quantity {
  return branch(given(station, 'insulationClass', USUAL_CLASS), (number) => rows[String(number) as keyof typeof rows]);
}

const defineUnit = definitionsOf(9, 'cogeneration');
const USUAL_EFFICIENCY = constant(defineUnit('η', 'Usual overall efficiency', 'Üblicher Gesamtnutzungsgrad'), 0.9);
const BEYOND_THE_TABLES = caveat('More electricity than heat', 'Stromkennzahl über 1', 'DIN V 18599-9, cogeneration');
const unitFuel = monthly(
  defineUnit('Q_f kWh/a', 'Fuel, net calorific value', 'Brennstoff, Heizwert', 'Q_outg·(1 + C)/η'),
  (heat: number, ratio: number, efficiency: number) => (heat * (1 + ratio)) / efficiency,
);
const unitElectricity = monthly(
  defineUnit('Q_el kWh/a', 'Electricity of the cogeneration unit', 'Strom aus der KWK-Anlage', 'C·Q_outg'),
  (heat: number, ratio: number) => heat * ratio,
);

export function cogeneration(
  unit: Part<GeneratorData>,
  heat: Quantity<Monthly>,
): { energy: Quantity<Monthly>; electricity: Quantity<Monthly> } {
  const ratio = because(given(unit, 'powerToHeat'), ...((unit.data.powerToHeat ?? 0) > 1 ? [BEYOND_THE_TABLES] : []));
  return {
    energy: unitFuel(heat, ratio, given(unit, 'efficiency', USUAL_EFFICIENCY)),
    electricity: unitElectricity(heat, ratio),
  };
}
