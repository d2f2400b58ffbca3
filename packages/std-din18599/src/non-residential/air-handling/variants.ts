import {
  because,
  caveat,
  formula,
  gap,
  given,
  message,
  pathOf,
  table,
  type Part,
  type Quantity,
} from '@baubilanz/kernel';
import { DAYS_A_YEAR } from '@baubilanz/std-iso/internal';
import { define } from './definitions.js';
import type { AirSetting } from './process.js';

/** Wh a year for each m³/h at 18 °C and 12 hours a day, and its rise for each K below and above 18 °C. */
type Line = readonly [at18: number, below: number, above: number];

export interface AirVariant {
  readonly setting: AirSetting;
  readonly heat: Line;
  readonly cold: Line;
  readonly steam: number;
}

export type Service = 'heat' | 'cold' | 'steam';

const PLAIN: AirSetting = {
  recovery: 0,
  moistureRecovery: 0,
  control: 'none',
  humidifier: 'none',
  dries: false,
  colder: 0,
};

/** By their numbers in table A.1. A row that is added governs its setting as these do. */
export const airVariants = table<string, AirVariant>(
  'din18599.airVariants',
  define('q_18°C,12h Wh/(m³/h)', 'Characteristic values', 'Energiekennwerte', '', 'secondary'),
  {
    1: { setting: PLAIN, heat: [10291, 924, 1150], cold: [2358, -855, -389], steam: 0 },
    3: { setting: { ...PLAIN, recovery: 0.6 }, heat: [1148, 274, 783], cold: [2309, -856, -389], steam: 0 },
    21: {
      setting: { ...PLAIN, recovery: 0.6, control: 'with-tolerance', humidifier: 'steam', dries: true },
      heat: [1028, 227, 882],
      cold: [2443, -886, -246],
      steam: 3992,
    },
  },
);

export const [COLDEST, WARMEST] = [14, 22];

export function published(variant: AirVariant, service: Service, supply: number): number {
  if (service === 'steam') return variant.steam;
  const [at18, below, above] = variant[service];
  return at18 + (supply < 18 ? below : above) * (supply - 18);
}

/** Exact humidity control also cools by night. Fitted to the hours of the reference year, where f_c is 0.82 at 24 h. */
const EXACT_COOLING = 0.53;

/** f·(t/12)·(d/365). Under 8 hours a day, f is that of 8. */
export function timeFactor(service: Service, control: AirSetting['control'], hours: number, days: number): number {
  const x = Math.max(8, hours) - 12;
  const time = (hours / 12) * (days / DAYS_A_YEAR);
  if (service === 'steam') return time;
  if (service === 'heat') return time * (1 + x * (6.125e-3 + x * (-2.813e-4 + x * 1.563e-5)));
  return time * (1 - (control === 'exact' ? EXACT_COOLING : 1) * x * (1.561e-2 + x * (8.479e-4 + x * 1.771e-5)));
}

export interface AirOperation {
  /** m³/h */
  readonly flow: number;
  /** °C of the supply air. */
  readonly heatingSupply: number;
  readonly coolingSupply: number;
  readonly hoursADay: number;
  readonly daysAYear: number;
}

export const NAMES = {
  heat: ['Q_vh,b kWh/a', 'Heat for the supply air', 'Nutzwärme der Luftaufbereitung'],
  cold: ['Q_vc,b kWh/a', 'Cold for the supply air', 'Nutzkälte der Luftaufbereitung'],
  steam: ['Q_st,b kWh/a', 'Steam for the supply air', 'Nutzenergie der Dampfbefeuchtung'],
} as const;

const FITTED = caveat('Fitted time factor', 'Angepasster Zeitfaktor', 'DIN V 18599-3');
const outOfRange = message('warning', 'not-covered', (least: number, most: number) => ({
  en: `The characteristic values hold from ${least} to ${most}.`,
  de: `Die Energiekennwerte gelten von ${least} bis ${most}.`,
}));

/** The annual method for constant flow, in kWh/a. It needs no building. */
export function annualAirDemand(
  variant: Quantity<AirVariant>,
  operation: Part<AirOperation>,
): Record<Service, Quantity> {
  const within = (key: keyof AirOperation, least: number, most: number): Quantity => {
    const value = operation.data[key];
    return value >= least && value <= most
      ? given(operation, key)
      : gap(outOfRange(pathOf(operation, key), least, most));
  };
  const demand = (service: Service, supply: Quantity, ...name: [string, string, string]): Quantity =>
    formula(
      define(...name, 'q(θ)·f(t)·(t/12)·(d/365)·V', 'secondary'),
      (row: AirVariant, temperature: number, hours: number, days: number, flow: number) =>
        (published(row, service, temperature) * timeFactor(service, row.setting.control, hours, days) * flow) / 1000,
    )(variant, supply, within('hoursADay', 8, 24), within('daysAYear', 0, DAYS_A_YEAR), within('flow', 0, 1e9));
  const heating = within('heatingSupply', COLDEST, WARMEST);
  const cold = demand('cold', within('coolingSupply', COLDEST, WARMEST), ...NAMES.cold);
  return {
    heat: demand('heat', heating, ...NAMES.heat),
    cold: variant.value?.setting.control === 'exact' ? because(cold, FITTED) : cold,
    steam: demand('steam', heating, ...NAMES.steam),
  };
}
