import type { Method } from '@baubilanz/kernel';
import { monthlyBalanceMethod } from '@baubilanz/std-din4108';
import { plantRatingMethod } from '@baubilanz/std-din4701';
import { din4108Comparable } from './comparable.js';

export const din4108Method: Method = {
  id: 'din4108',
  title: 'DIN V 4108-6 / DIN V 4701-10',
  provides: [...monthlyBalanceMethod, ...plantRatingMethod, din4108Comparable],
};
