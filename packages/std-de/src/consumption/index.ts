import type { Method } from '@baubilanz/kernel';
import { billsCheck, oldHouseCheck } from './checks.js';
import { consumptionComparable } from './comparable.js';
import { consumptionFigures } from './figures.js';
import { METHOD } from './input-faults.js';
export {
  consumption2007,
  consumption2009,
  consumption2014,
  consumption2020,
  consumption2026,
  consumption2027,
} from './editions.js';

export const consumptionMethod: Method = {
  id: METHOD,
  title: 'Metered consumption',
  metered: true,
  provides: [consumptionFigures, billsCheck, oldHouseCheck, consumptionComparable],
};
