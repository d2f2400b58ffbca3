import {
  constant,
  formula,
  message,
  type Definition,
  type Evidence,
  type Monthly,
  type Quantity,
} from '@baubilanz/kernel';
import { byMonth, citing, DAYS, inMonth, monthlyTotal, noMonths } from '@baubilanz/std-iso/internal';

/** `symbol unit`, such as `Q_h,b kWh/a`; the English and German names; the formula; the evidence. */
export type Define = (
  symbolAndUnit: string,
  en: string,
  de: string,
  expression?: string,
  evidence?: Evidence,
) => Definition;

/** Makes the definitions of one part and topic. They are `reproduced` unless marked otherwise. */
export function definitionsOf(part: number, topic: string): Define {
  const clause = `DIN V 18599-${part}, ${topic}`;
  return (symbolAndUnit, en, de, expression, evidence = 'reproduced') =>
    citing(clause, evidence)(symbolAndUnit, en, de, expression);
}

type Inputs<Values extends readonly number[]> = { [Index in keyof Values]: Quantity<number | Monthly> };

/** A formula that is worked out month by month. An input that is one number holds for every month. */
export function monthly<Values extends readonly number[]>(
  definition: Definition,
  compute: (...values: Values) => number,
): (...inputs: Inputs<Values>) => Quantity<Monthly> {
  return formula(definition, (...inputs: (number | Monthly)[]) => {
    const values = inputs.map(() => 0.5);
    return byMonth((month) => {
      for (let index = 0; index < inputs.length; index++) {
        const input = inputs[index] ?? NaN;
        values[index] = typeof input === 'number' ? input : inMonth(input, month);
      }
      return compute(...(values as readonly number[] as Values));
    });
  }) as never;
}

/** Each month times `factor`, over `divisor`. For formulas that run for every zone, where `monthly` is too slow. */
export function scaled(months: Monthly, factor: number, divisor = 1): Monthly {
  const product = noMonths();
  for (let month = 0; month < 12; month++) product[month] = (inMonth(months, month) * factor) / divisor;
  return product;
}

/** Adds to `sums` the months of each flow that have this sign, as positive amounts. */
export function addWithSign(sums: number[], sign: 1 | -1, flows: readonly Monthly[]): Monthly {
  for (const flow of flows)
    for (let month = 0; month < 12; month++)
      sums[month] = inMonth(sums, month) + Math.max(0, sign * inMonth(flow, month));
  return sums;
}

const define = definitionsOf(1, 'balance');

export const HOURS = constant(
  define('t h', 'Hours of the month', 'Stunden des Monats'),
  byMonth((month) => 24 * inMonth(DAYS, month)),
);
export const NOTHING = constant(
  define('Q kWh/a', 'None', 'Keine'),
  byMonth(() => 0),
);

export function sumOf(
  symbol: string,
  en: string,
  de: string,
): (parts: readonly Quantity<Monthly>[]) => Quantity<Monthly> {
  return monthlyTotal(define(`${symbol} kWh/a`, en, de, 'Σ'));
}

export const notCovered = message('warning', 'not-covered', (en: string, de: string) => ({
  en: `This version does not rate ${en} by DIN V 18599.`,
  de: `Diese Version bewertet ${de} nicht nach DIN V 18599.`,
}));
