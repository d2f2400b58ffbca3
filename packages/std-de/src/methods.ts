import type { Method } from '@baubilanz/kernel';
import { potsdamClimate, residentialMethod } from '@baubilanz/std-din18599';
import { monthlyBalanceMethod } from '@baubilanz/std-din4108';
import { plantRatingMethod, plantUseMethod } from '@baubilanz/std-din4701';
import { din4108Comparable } from './comparable.js';
import { networksAsPipes, networksByDefault } from './reference/pipes.js';

export const din4108Method: Method = {
  id: 'din4108',
  title: 'DIN V 4108-6 / DIN V 4701-10',
  provides: [...monthlyBalanceMethod, ...plantRatingMethod, din4108Comparable],
};

/** The same on the Potsdam climate, for a law that brings its own factors and credits. */
export const din4108PotsdamMethod: Method = {
  ...din4108Method,
  provides: [
    ...monthlyBalanceMethod.filter(({ id }) => id !== potsdamClimate.id),
    potsdamClimate,
    ...plantUseMethod,
    networksByDefault,
  ],
};

export const din18599Method: Method = {
  id: 'din18599',
  title: 'DIN V 18599:2018-09',
  provides: [...residentialMethod, networksAsPipes],
};
