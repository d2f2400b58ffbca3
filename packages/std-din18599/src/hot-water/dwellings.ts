import { because, caveat, formula, type Monthly, type Quantity } from '@baubilanz/kernel';
import { byMonth, DAYS, DAYS_A_YEAR, inMonth } from '@baubilanz/std-iso/internal';
import { definitionsOf, HOURS } from '../definitions.js';
import type { Served } from '../served.js';
import type { Profile } from '../zone/profile.js';
import { length, type TapLayout } from './network.js';

const define = definitionsOf(8, 'distribution');

const demandOf = formula(
  definitionsOf(10, 'dwellings')(
    'Q_w,b kWh/a',
    'Hot-water demand',
    'Nutzwärmebedarf Trinkwarmwasser',
    'q_w,b·A_NGF; q_w,b = max(16.5 − 0.05·A_NGF/dwellings, 8.5) unless the profile fixes it',
    'secondary',
  ),
  ({ hotWater }: Profile, area: number, dwellings: number) => {
    const year = area * (hotWater ?? Math.max(16.5 - (0.05 * area) / Math.max(1, dwellings), 8.5));
    return byMonth((month) => (year * inMonth(DAYS, month)) / DAYS_A_YEAR);
  },
);

export function hotWaterDemand({ profile, area, dwellings }: Served): Quantity<Monthly> {
  return demandOf(profile, area, dwellings);
}

const LOOP = ', halved without circulation';
const mainsLength = formula(
  length(`0.11·(A_NGF/n_G)^1.24${LOOP}`),
  (area: number, storeys: number, loop: boolean) => 0.11 * (area / storeys) ** 1.24 * (loop ? 1 : 0.5),
);
const riserLength = formula(
  length(`0.005·A_NGF^1.38${LOOP}`),
  (area: number, loop: boolean) => 0.005 * area ** 1.38 * (loop ? 1 : 0.5),
);
const branchLength = formula(length('0.09·A_NGF'), (area: number) => 0.09 * area);
const LARGEST_CHECKED = 500;
const LARGE_NETWORK = caveat(
  `Standard lengths of hot-water pipes above ${LARGEST_CHECKED} m²`,
  `Standardlängen der Warmwasserleitungen über ${LARGEST_CHECKED} m²`,
  'DIN V 18599-8, distribution',
);
const circulationHours = formula(
  define(
    'z h/d',
    'Hours a day of circulation',
    'Tägliche Laufzeit der Zirkulation',
    '10 + 1/(0.07 + 50/A_NGF), at least 16 with more than two dwellings',
  ),
  (area: number, dwellings: number) => Math.max(dwellings > 2 ? 16 : 0, 10 + 1 / (0.07 + 50 / area)),
);

export function dwellingTaps({ area: whole, storeys, dwellings }: Served): TapLayout {
  const area = (whole.value ?? 0) > LARGEST_CHECKED ? because(whole, LARGE_NETWORK) : whole;
  return {
    area,
    heaters: dwellings,
    hours: HOURS,
    daily: circulationHours(whole, dwellings),
    lengths: (circulates) => ({
      mains: mainsLength(area, storeys, circulates),
      risers: riserLength(area, circulates),
      branches: branchLength(area),
    }),
  };
}
