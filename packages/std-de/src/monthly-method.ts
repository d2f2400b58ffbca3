import type { Binding, Method } from '@baubilanz/kernel';
import { monthlyBalanceMethod } from '@baubilanz/std-din4108/internal';
import { plantUseMethod } from '@baubilanz/std-din4701/internal';
import { din4108Comparable } from './comparable.js';
import { byDeclaredFactor } from './energy/expenditure.js';
import { expenditureFigure } from './energy/totals.js';
import { networksByDefault } from './reference/pipes.js';

/** The method with further bindings, which take the place of its own where the ids are the same. */
export function amended(method: Method, changes: readonly Binding[], title = method.title): Method {
  const kept = method.provides.filter(({ id }) => !changes.some((change) => change.id === id));
  return { ...method, title, provides: [...kept, ...changes] };
}

export const ratedPlant = [...plantUseMethod, byDeclaredFactor, expenditureFigure, networksByDefault];

export const din4108Method: Method = {
  id: 'din4108',
  title: 'DIN V 4108-6 / DIN V 4701-10',
  provides: [...monthlyBalanceMethod, ...ratedPlant, din4108Comparable],
};
