import type { Method } from '@baubilanz/kernel';
import { potsdamClimate, residentialMethod } from '@baubilanz/std-din18599/internal';
import { heatingPeriodMethod, type PeriodClauses } from '@baubilanz/std-din4108/internal';
import { din18599Comparable } from './energy/din18599-comparable.js';
import { ratedCooling } from './energy/dwelling-cooling.js';
import { withoutDeclaredFactor } from './energy/expenditure.js';
import { networksAsPipes } from './reference/pipes.js';
import { smallReferenceCollectors } from './reference/plant.js';
import { amended, din4108Method, ratedPlant } from './monthly-method.js';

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
