import { cite, formula, table, token, total, type Monthly, type Quantity, type Token } from '@baubilanz/kernel';
import { annual, byMonth, DAYS, inMonth, monthlyTotal } from '@baubilanz/std-iso/internal';
import type { Profile } from '../building/profiles.js';
import { demandOf, lossesOf, parameterOf, seasonOf } from './season.js';

export interface BalanceRules {
  /** τ_0 in h */
  readonly referenceTime: number;
  /** Whether only the heating season's share of a month counts. */
  readonly bySeason: boolean;
}

export const BALANCE = { unit: 'kWh/a', clause: 'ÖNORM B 8110-6, monthly balance', evidence: 'reproduced' } as const;

export const balanceRules: Token<Quantity<BalanceRules>> = token('oib.balanceRules');

export const heatCapacities = table<'light' | 'medium' | 'heavy' | 'very-heavy', number>(
  'oib.heatCapacities',
  {
    ...BALANCE,
    symbol: 'f_BW',
    unit: 'Wh/(m³·K)',
    en: 'Heat capacity per volume',
    de: 'Wärmespeicherfähigkeit je Volumen',
  },
  { light: 10, medium: 20, heavy: 30, 'very-heavy': cite(60, 'secondary') },
);

/** One building, in one use, in one climate. */
export interface Conditions {
  readonly rules: Quantity<BalanceRules>;
  readonly profile: Quantity<Profile>;
  readonly outdoors: Quantity<Monthly>;
  readonly design: Quantity;
  readonly transmission: Quantity;
  readonly ventilation: Quantity<Monthly>;
  readonly capacity: Quantity;
  readonly internal: Quantity<Monthly>;
  readonly solar: Quantity<Monthly>;
}

export interface Balance {
  readonly conditions: Conditions;
  readonly losses: Quantity<Monthly>;
  readonly gains: Quantity<Monthly>;
  readonly parameter: Quantity<Monthly>;
  readonly season: Quantity<Monthly>;
  readonly demand: Quantity<Monthly>;
}

const CAPACITY = {
  ...BALANCE,
  symbol: 'C',
  unit: 'Wh/K',
  en: 'Effective heat capacity',
  de: 'Wirksame Wärmespeicherfähigkeit',
};
export const capacityOf = formula(
  { ...CAPACITY, expression: 'f_BW·V' },
  (specific: number, volume: number) => specific * volume,
);
export const allCapacities = total({ ...CAPACITY, expression: 'ΣC', evidence: 'unconfirmed' });
const losses = formula(
  { ...BALANCE, symbol: 'Q_l', en: 'Heat losses', de: 'Wärmeverluste', expression: '(L_T + L_V)·(θ_i − θ_e)·t' },
  (transmission: number, ventilation: Monthly, { indoors }: Profile, outdoors: Monthly) =>
    lossesOf(transmission, ventilation, indoors, outdoors),
);
export const gainsOf = monthlyTotal({
  ...BALANCE,
  symbol: 'Q_g',
  en: 'Heat gains',
  de: 'Wärmegewinne',
  expression: 'Q_i + Q_s',
});
export const numericalParameter = formula(
  {
    ...BALANCE,
    symbol: 'a',
    unit: '',
    en: 'Numerical parameter',
    de: 'Numerischer Parameter',
    expression: '1 + C/(τ_0·(L_T + L_V))',
  },
  (capacity: number, transmission: number, ventilation: Monthly, { referenceTime }: BalanceRules) =>
    parameterOf(capacity, transmission, ventilation, referenceTime),
);
export const seasonShare = formula(
  {
    ...BALANCE,
    symbol: 'f_H',
    unit: '',
    en: 'Share of the month in the heating season',
    de: 'Anteil des Monats an der Heizperiode',
    expression: 'the share with Q_g/Q_l below (a + 1)/a, linear between the months',
  },
  seasonOf,
);
const demand = formula(
  {
    ...BALANCE,
    symbol: 'Q_h',
    en: 'Heating demand',
    de: 'Heizwärmebedarf',
    expression: 'f_H·(Q_l − η·Q_g); η = (1 − γ^a)/(1 − γ^(a+1)), γ = Q_g/Q_l',
  },
  (lost: Monthly, gained: Monthly, parameter: Monthly, season: Monthly, { bySeason }: BalanceRules) =>
    demandOf(lost, gained, parameter, bySeason ? season : undefined),
);

export const heatingDays = formula(
  { ...BALANCE, symbol: 'HT', unit: 'd/a', en: 'Heating days', de: 'Heiztage', expression: 'f_H·days' },
  (season: Monthly) => byMonth((month) => inMonth(season, month) * inMonth(DAYS, month)),
);
export const degreeDays = formula(
  {
    ...BALANCE,
    symbol: 'HGT',
    unit: 'Kd',
    en: 'Heating degree days',
    de: 'Heizgradtage',
    expression: 'Σ(θ_i − θ_e)·days, over months at least 8 K below θ_i',
    clause: 'ÖNORM B 8110-5',
  },
  ({ indoors }: Profile, outdoors: Monthly) =>
    annual(
      byMonth((month) =>
        inMonth(outdoors, month) <= indoors - 8 ? (indoors - inMonth(outdoors, month)) * inMonth(DAYS, month) : 0,
      ),
    ),
);

export function heatingBalance(conditions: Conditions): Balance {
  const { rules, profile, outdoors, transmission, ventilation, capacity, internal, solar } = conditions;
  const lost = losses(transmission, ventilation, profile, outdoors);
  const gains = gainsOf([internal, solar]);
  const parameter = numericalParameter(capacity, transmission, ventilation, rules);
  const season = seasonShare(gains, lost, parameter);
  return { conditions, losses: lost, gains, parameter, season, demand: demand(lost, gains, parameter, season, rules) };
}
