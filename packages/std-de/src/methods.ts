import type { Binding, Method } from '@baubilanz/kernel';
import { potsdamClimate, residentialMethod } from '@baubilanz/std-din18599/internal';
import { heatingPeriodMethod, monthlyBalanceMethod, type PeriodClauses } from '@baubilanz/std-din4108/internal';
import { plantUseMethod } from '@baubilanz/std-din4701/internal';
import { din4108Comparable } from './comparable.js';
import { din18599Comparable } from './energy/comparable.js';
import { ratedCooling } from './energy/cooling.js';
import { byDeclaredFactor, withoutDeclaredFactor } from './energy/expenditure.js';
import { expenditureFigure } from './energy/totals.js';
import { networksAsPipes, networksByDefault } from './reference/pipes.js';
import { smallReferenceCollectors } from './reference/plant.js';

/** The method with further bindings, which take the place of its own where the ids are the same. */
export function amended(method: Method, changes: readonly Binding[], title = method.title): Method {
  const kept = method.provides.filter(({ id }) => !changes.some((change) => change.id === id));
  return { ...method, title, provides: [...kept, ...changes] };
}

const ratedPlant = [...plantUseMethod, byDeclaredFactor, expenditureFigure, networksByDefault];

export const din4108Method: Method = {
  id: 'din4108',
  title: 'DIN V 4108-6 / DIN V 4701-10',
  provides: [...monthlyBalanceMethod, ...ratedPlant, din4108Comparable],
};

export const din4108PotsdamMethod: Method = amended(din4108Method, [potsdamClimate, smallReferenceCollectors]);

/** The annual balance that the EnEV itself states, with the same plant. */
export function simplifiedMethod(clauses: PeriodClauses): Method {
  return {
    id: 'heating-period',
    title: `${clauses.method} / DIN V 4701-10`,
    provides: [...heatingPeriodMethod(clauses), ...ratedPlant],
  };
}

export const din18599Method: Method = {
  id: 'din18599',
  title: 'DIN V 18599:2018-09',
  provides: [...residentialMethod, networksAsPipes, withoutDeclaredFactor, din18599Comparable],
};

export const din18599CoolingMethod: Method = amended(din18599Method, ratedCooling);
