import { formula, type Monthly } from '@baubilanz/kernel';
import { annual, byMonth, DAYS, DAYS_A_YEAR, inMonth } from '@baubilanz/std-iso/internal';

export const TOTAL = { unit: 'kWh/a', clause: 'DIN V 4701-10, section 4', evidence: 'reproduced' } as const;

const evenly = (month: number): number => inMonth(DAYS, month) / DAYS_A_YEAR;

// The standard is annual. The months follow the usual practice for crediting on-site electricity.
export function overMonths(
  heating: number,
  ventilation: number,
  hotWater: number,
  area: number,
  demand: Monthly,
): Monthly {
  const year = annual(demand);
  return byMonth(
    (month) =>
      area *
      ((heating + ventilation) * (year > 0 ? inMonth(demand, month) / year : evenly(month)) + hotWater * evenly(month)),
  );
}

export const needByMonth = formula(
  { ...TOTAL, symbol: 'Q_tw', en: 'Hot-water demand', de: 'Trinkwarmwasser-Wärmebedarf', expression: 'q_tw·A_N' },
  (need: number, area: number) => byMonth((month) => need * area * evenly(month)),
);
