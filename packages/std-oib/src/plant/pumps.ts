import {
  because,
  caveat,
  formula,
  given,
  type HeatingData,
  type Monthly,
  type Network,
  type Quantity,
} from '@baubilanz/kernel';
import { byMonth, inMonth } from '@baubilanz/std-iso/internal';
import { PLANT } from './pipes.js';

export const POWER = { ...PLANT, symbol: 'P', unit: 'W' };
const PUMP_ENERGY = { ...PLANT, symbol: 'Q_HE', en: 'Electricity of a pump', de: 'Hilfsenergie einer Pumpe' };

const heatingPump = formula(
  {
    ...POWER,
    en: 'Power of the heating pump',
    de: 'Leistung der Heizungspumpe',
    expression: '45 + 0.088·BGF for radiators, else 80 + 0.156·BGF',
  },
  (emitter: string, area: number) => (emitter === 'radiators' ? 45 + 0.088 * area : 80 + 0.156 * area),
);
export const chargingPump = formula(
  { ...POWER, en: 'Power of the charging pump', de: 'Leistung der Speicherladepumpe', expression: '44 + 0.0608·BGF' },
  (area: number) => 44 + 0.0608 * area,
);
export const circulationPump = formula(
  {
    ...POWER,
    en: 'Power of the circulation pump',
    de: 'Leistung der Zirkulationspumpe',
    expression: '27 + 0.0088·BGF, if the water circulates',
  },
  (area: number, circulates: boolean) => (circulates ? 27 + 0.0088 * area : 0),
);
export const atFullLoad = formula(
  { ...PUMP_ENERGY, expression: 'P·Q*/P_generator' },
  (pump: number, heat: Monthly, power: number) => byMonth((month) => (pump * inMonth(heat, month)) / (1000 * power)),
);
export const forHours = formula({ ...PUMP_ENERGY, expression: 'P·t' }, (pump: number, hours: Monthly) =>
  byMonth((month) => (pump * inMonth(hours, month)) / 1000),
);

const OTHER_TEMPERATURES = caveat(
  'Pump power at temperatures other than 55/45 and 40/30 °C',
  'Pumpenleistung bei anderen Temperaturen als 55/45 und 40/30 °C',
  PLANT.clause,
);

export function usualPump(network: Network<HeatingData>, area: Quantity): Quantity {
  const { emitter, flow } = network.data;
  const power = heatingPump(given(network, 'emitter'), area);
  return flow === (emitter === 'radiators' ? 55 : 40) ? power : because(power, OTHER_TEMPERATURES);
}
