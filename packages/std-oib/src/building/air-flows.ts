import {
  child,
  constant,
  formula,
  given,
  total,
  type Monthly,
  type Part,
  type Quantity,
  type VentilationData,
} from '@baubilanz/kernel';
import { byMonth, DAYS, inMonth, monthlyTotal } from '@baubilanz/std-iso/internal';
import type { Profile } from './profiles.js';

const FANS = { symbol: 'p', unit: 'Wh/m³', clause: 'ÖNORM H 5057, own assumption', evidence: 'unconfirmed' } as const;
const FAN = { ...FANS, en: 'Electricity of a fan', de: 'Strom eines Ventilators' };
const USUAL_FAN = constant(FAN, 0.25);
const bySpecificPower = formula({ ...FAN, expression: 'SFP/3.6' }, (power: number) => power / 3.6);
const byPressure = formula(
  { ...FAN, expression: 'Δp/(3600·η)' },
  (pressure: number, efficiency: number) => pressure / (3600 * efficiency),
);
const bothFans = total({
  ...FANS,
  en: 'Electricity of supply and exhaust fans',
  de: 'Strom von Zu- und Abluftventilator',
  expression: 'Σp',
});

function powerOf(plant: Part<VentilationData>, side: 'supplyFan' | 'exhaustFan'): Quantity {
  const fan = child(plant, side);
  if (!fan.data) return USUAL_FAN;
  return fan.data.specificPower === undefined
    ? byPressure(given(fan, 'pressure'), given(fan, 'efficiency'))
    : bySpecificPower(given(fan, 'specificPower'));
}

const FLOW = {
  ...FANS,
  symbol: 'V̇',
  unit: 'm³/h',
  en: 'Mean flow of a plant',
  de: 'Mittlerer Volumenstrom einer Anlage',
};
export const hygienicFlow = formula(
  { ...FLOW, expression: 'n·V_V·share' },
  (airChange: Monthly, volume: number, share: number) => byMonth((month) => inMonth(airChange, month) * volume * share),
);
export const designFlow = formula(
  { ...FLOW, expression: 'design flow·hours of use/hours of the month' },
  (flow: number, { hours, days }: Profile) =>
    byMonth((month) => (flow * hours * inMonth(days, month)) / (24 * inMonth(DAYS, month))),
);

/** What a stated flow adds to the hygienic air, or leaves to the windows and so unrecovered. */
export const changeByFlow = formula(
  {
    ...FANS,
    symbol: 'Δn',
    unit: '1/h',
    en: 'Change of the air change by the design flow',
    de: 'Änderung des Luftwechsels durch den Auslegungsvolumenstrom',
    expression: '(1 − η)·surplus/V_V, or η·shortfall/V_V',
  },
  (flow: Monthly, hygienic: Monthly, recovery: number, volume: number) =>
    byMonth((month) => {
      const surplus = (inMonth(flow, month) - inMonth(hygienic, month)) / volume;
      return surplus > 0 ? (1 - recovery) * surplus : -recovery * surplus;
    }),
);

const FAN_ENERGY = {
  ...FANS,
  symbol: 'Q_LF',
  unit: 'kWh/a',
  en: 'Electricity of the fans',
  de: 'Luftförderungsenergie',
};
// The fans run all year, which is the safe side.
const fanEnergy = formula({ ...FAN_ENERGY, expression: 'p·V̇·hours/1000' }, (power: number, flow: Monthly) =>
  byMonth((month) => (power * inMonth(flow, month) * 24 * inMonth(DAYS, month)) / 1000),
);
const allFans = monthlyTotal({ ...FAN_ENERGY, expression: 'ΣQ_LF', clause: 'ÖNORM H 5057', evidence: 'secondary' });

export interface AirFlow {
  readonly plant: Part<VentilationData>;
  /** m³/h, as a mean over all hours of the month */
  readonly flow: Quantity<Monthly>;
}

export function fansOf(units: readonly AirFlow[]): Quantity<Monthly> {
  return allFans(
    units.map(({ plant, flow }) => {
      const exhaust = powerOf(plant, 'exhaustFan');
      const fans = plant.data.kind === 'exhaust' ? exhaust : bothFans([powerOf(plant, 'supplyFan'), exhaust]);
      return fanEnergy(given(plant, 'fanPower', fans), flow).about(plant.data.id);
    }),
  );
}
