import {
  because,
  cite,
  constant,
  formula,
  given,
  message,
  pathOf,
  procedure,
  table,
  type Carrier,
  type Quantity,
  type Table,
} from '@baubilanz/kernel';
import { calorificRatios, type Fuel } from '@baubilanz/std-din18599/internal';
import type { Meter, MeterData } from './bills.js';
import { define, NOTICE, rules, source } from './rules.js';

type Unit = MeterData['unit'];

const KILOWATT_HOURS: Partial<Record<Unit, number>> = {
  kWh: 1,
  'kWh-gross': 1,
  MWh: 1000,
  'MWh-gross': 1000,
  GJ: 1000 / 3.6,
};
const NET: readonly Unit[] = ['kWh', 'MWh', 'GJ'];
const WEIGHED: readonly Unit[] = [...NET, 'kWh-gross', 'MWh-gross', 'kg', 't'];
const GASEOUS: readonly Unit[] = [...NET, 'kWh-gross', 'MWh-gross', 'm3'];

export const UNITS: Readonly<Record<Carrier, readonly Unit[]>> = {
  gas: GASEOUS,
  biogas: GASEOUS,
  lpg: [...WEIGHED, 'l', 'm3'],
  oil: [...WEIGHED, 'l'],
  'bio-oil': [...WEIGHED, 'l'],
  coal: WEIGHED,
  lignite: WEIGHED,
  logs: [...WEIGHED, 'stacked-m3', 'loose-m3'],
  'wood-chips': [...WEIGHED, 'loose-m3'],
  pellets: [...WEIGHED, 'loose-m3'],
  electricity: NET,
  'district-heat': NET,
};

export const isEnergy = (unit: Unit): boolean => unit in KILOWATT_HOURS;
const isFuel = (carrier: Carrier): carrier is Fuel => carrier !== 'electricity' && carrier !== 'district-heat';

const USUAL = 'Usual value of the trade';
const HEATING_VALUE = ['H_i kWh/unit', 'Net calorific value', 'Heizwert'] as const;

/** Natural gas is of group H. */
export const calorificValues = table(
  'de.consumption.calorificValues',
  define(source('HeizkostenV § 9 (3)'), ...HEATING_VALUE),
  {
    'gas, m3': 10,
    'oil, l': 10,
    'oil, kg': cite(11.9, 'unconfirmed', USUAL),
    'lpg, kg': 13,
    'lpg, l': cite(6.6, 'unconfirmed', USUAL),
    'lpg, m3': cite(26, 'unconfirmed', USUAL),
    'coal, kg': 8,
    'lignite, kg': 5.5,
    'logs, kg': 4.1,
    'logs, stacked-m3': cite(1800, 'unconfirmed', USUAL),
    'logs, loose-m3': cite(1100, 'unconfirmed', USUAL),
    'wood-chips, kg': 4,
    'wood-chips, loose-m3': 650,
    'pellets, kg': 5,
    'pellets, loose-m3': cite(3250, 'unconfirmed', USUAL),
  },
);

/** The ratios of DIN V 18599-1 under a name of their own, since a notice may differ from them. */
export const grossToNet = procedure(
  'de.consumption.grossToNet',
  { calorificRatios },
  (needs): Table<Fuel>['rows'] => needs.calorificRatios.rows,
);

const EQUATION = source(`${NOTICE}, equation 1`);
const perTonne = formula(define(EQUATION, ...HEATING_VALUE, '1000·H_i per kg'), (perKg: number) => 1000 * perKg);
const toNet = formula(
  define(EQUATION, ...HEATING_VALUE, 'H_s/f_Hs/Hi'),
  (gross: number, ratio: number) => gross / ratio,
);
const toGross = formula(
  define(EQUATION, 'H_s kWh/unit', 'Gross calorific value', 'Brennwert', 'H_i·f_Hs/Hi'),
  (net: number, ratio: number) => net * ratio,
);
const ofUnit = formula(
  define(EQUATION, ' kWh/unit', 'Kilowatt-hours in the unit', 'Kilowattstunden je Einheit'),
  (unit: Unit) => KILOWATT_HOURS[unit] ?? 1,
);
const SAME = constant(
  define(EQUATION, 'f_Hs/Hi', 'No conversion to the gross value', 'Keine Umrechnung auf den Brennwert'),
  1,
);

const farOff = message('warning', 'implausible', (usual: number, unit: string) => ({
  en: `This is far from the usual ${usual} kWh per ${unit}. It must refer to the meter's unit.`,
  de: `Das liegt weit von den üblichen ${usual} kWh je ${unit}. Der Wert muss sich auf die Einheit des Zählers beziehen.`,
}));
const gasBills = message('info', 'gas-on-net-value', () => ({
  en: 'Read as net calorific value. Gas bills state the gross value, for which the unit ends in "-gross".',
  de: 'Als Heizwert gelesen. Gasrechnungen nennen den Brennwert; dafür endet die Einheit auf „-gross“.',
}));

/** Both are on the calorific value by which the edition counts. */
export interface Conversion {
  /** kWh in one unit of the meter. */
  readonly content: Quantity;
  /** kWh in one kWh of net calorific value. */
  readonly basis: Quantity;
}

export const conversion = procedure(
  'de.consumption.conversion',
  { rules, calorificValues, grossToNet },
  ({ rules: { gross }, calorificValues: { rows }, grossToNet: ratios }, scope) => {
    const usualValue = ({ data: { carrier, unit } }: Meter): Quantity | undefined => {
      const row = (rows as Partial<Record<string, Quantity>>)[`${carrier}, ${unit === 't' ? 'kg' : unit}`];
      return row && unit === 't' ? perTonne(row) : row;
    };
    const stated = (meter: Meter): { content: Quantity; isGross: boolean } => {
      const { carrier, unit, grossCalorificValue } = meter.data;
      if (carrier === 'gas' && NET.includes(unit)) scope.report(gasBills(pathOf(meter, 'unit')));
      if (isEnergy(unit)) return { content: ofUnit(given(meter, 'unit')), isGross: !NET.includes(unit) };
      const key = grossCalorificValue === undefined ? 'calorificValue' : 'grossCalorificValue';
      const usual = usualValue(meter);
      const content = given(meter, key, usual);
      if (usual?.value && content.value && Math.abs(Math.log2(content.value / usual.value)) > 1)
        scope.report(farOff(pathOf(meter, key), usual.value, unit));
      return { content, isGross: grossCalorificValue !== undefined };
    };

    return (meter: Meter): Conversion => {
      const { carrier } = meter.data;
      const { content, isGross } = stated(meter);
      if (!isFuel(carrier)) return { content, basis: SAME };
      if (!gross) return { content: isGross ? toNet(content, ratios[carrier]) : content, basis: SAME };
      const basis = because(ratios[carrier], gross);
      return { content: isGross ? because(content, gross) : toGross(content, basis), basis };
    };
  },
);
