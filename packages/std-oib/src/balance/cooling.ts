import { branch, constant, formula, type Monthly, type Quantity } from '@baubilanz/kernel';
import { byMonth, gainUtilisation, inMonth } from '@baubilanz/std-iso/internal';
import { BALANCE, numericalParameter, type BalanceRules } from './heating.js';
import { lossesOf, ratioOf } from './season.js';

const COOLING = { ...BALANCE, clause: 'ÖNORM B 8110-6, cooling demand' };
const CORRECTION = {
  ...COOLING,
  symbol: 'f_corr',
  unit: '',
  en: 'Correction for the time constant',
  de: 'Korrekturfaktor für die Zeitkonstante',
};

const COOLED_TO = constant(
  { ...COOLING, symbol: 'θ_i,c', unit: '°C', en: 'Cooling set point', de: 'Soll-Innentemperatur im Kühlfall' },
  26,
);
export const INFILTRATION = constant(
  { ...COOLING, symbol: 'n', unit: '1/h', en: 'Air change for KB*', de: 'Luftwechsel für KB*' },
  byMonth(() => 0.15),
);

// The standard makes it a function of the time constant. Five certificates, from 17 to 83 h, all print 1.4.
const PRINTED = constant(CORRECTION, 1.4);
const BEYOND_THE_PRINTS = constant(
  {
    ...CORRECTION,
    en: 'Correction for a time constant outside 17 to 83 h',
    de: 'Korrekturfaktor für eine Zeitkonstante außerhalb von 17 bis 83 h',
    evidence: 'unconfirmed',
  },
  1.4,
);
const JULY = 6;

const timeConstant = formula(
  {
    ...COOLING,
    symbol: 'τ',
    unit: 'h',
    en: 'Time constant in July',
    de: 'Zeitkonstante im Juli',
    expression: 'C/(L_T + L_V)',
  },
  (capacity: number, transmission: number, ventilation: Monthly) =>
    capacity / (transmission + inMonth(ventilation, JULY)),
);
const losses = formula(
  {
    ...COOLING,
    symbol: 'Q_l',
    en: 'Heat losses at the cooling set point',
    de: 'Wärmeverluste im Kühlfall',
    expression: '(L_T + L_V)·(θ_i,c − θ_e)·t',
  },
  lossesOf,
);
const demand = formula(
  {
    ...COOLING,
    symbol: 'Q_c',
    en: 'Cooling demand',
    de: 'Kühlbedarf',
    expression: 'f_corr·(1 − η)·Q_g, in months with Q_g > Q_l',
  },
  (lost: Monthly, gains: Monthly, parameter: Monthly, correction: number) =>
    byMonth((month) => {
      const ratio = ratioOf(inMonth(gains, month), inMonth(lost, month));
      return ratio > 1
        ? correction * (1 - gainUtilisation(ratio, inMonth(parameter, month))) * inMonth(gains, month)
        : 0;
    }),
);

export interface CoolingConditions {
  readonly rules: Quantity<BalanceRules>;
  readonly outdoors: Quantity<Monthly>;
  readonly transmission: Quantity;
  readonly capacity: Quantity;
}

export function coolingDemand(
  { rules, outdoors, transmission, capacity }: CoolingConditions,
  ventilation: Quantity<Monthly>,
  gains: Quantity<Monthly>,
): Quantity<Monthly> {
  const correction = branch(timeConstant(capacity, transmission, ventilation), (hours) =>
    hours >= 17 && hours <= 83 ? PRINTED : BEYOND_THE_PRINTS,
  );
  return demand(
    losses(transmission, ventilation, COOLED_TO, outdoors),
    gains,
    numericalParameter(capacity, transmission, ventilation, rules),
    correction,
  );
}
