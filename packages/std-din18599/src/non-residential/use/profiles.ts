import { table, type Activity } from '@baubilanz/kernel';
import { definitionsOf } from '../../definitions.js';
import type { UseProfile } from '../chain.js';

/** Hot water has a table of its own. */
export type TabulatedUse = Omit<UseProfile, 'hotWater'>;

type Seven = readonly [number, number, number, number, number, number, number];
type Temperatures = readonly [number, number, number, number, number];

const HUMIDITY = ['none', 'with-tolerance', 'exact'] as const;

/** A use that has no figures for demand-controlled air needs its whole flow all the time. */
function row(
  [useHours, useDays, dayHours, nightHours, plantHours, plantDays, heatingHours]: Seven,
  [heating, cooling, heatingDesign, coolingDesign, setback]: Temperatures,
  humidity: 0 | 1 | 2,
  [outdoorAir, buildingAir = outdoorAir, airAbsence = 0, airPartTime = 1]: readonly [number, number?, number?, number?],
  [illuminance, workPlane, taskFactor, absence, roomIndex, lightPartTime, verticalFactor]: Seven,
  persons: number,
  equipment: number,
): TabulatedUse {
  return {
    ...{ useHours, useDays, dayHours, nightHours, plantHours, plantDays, heatingHours },
    ...{ heating, cooling, heatingDesign, coolingDesign, setback, humidity: HUMIDITY[humidity] },
    ...{ outdoorAir, buildingAir, airAbsence, airPartTime },
    ...{ illuminance, workPlane, taskFactor, absence, roomIndex, lightPartTime, verticalFactor, persons, equipment },
  };
}

const OFFICE: Seven = [11, 250, 2543, 207, 13, 250, 13];
const SHOP: Seven = [12, 300, 3009, 591, 14, 300, 14];
const HALL: Seven = [9, 230, 2018, 52, 10, 230, 10];
const ALWAYS: Seven = [24, 365, 4407, 4353, 24, 365, 24];
const USUAL: Temperatures = [21, 24, 20, 26, 4];

// prettier-ignore
export const USES: Readonly<Record<Activity, TabulatedUse>> = {
  'single-office': row(OFFICE, USUAL, 1, [4, 2.5, 0.3, 0.7], [500, 0.8, 0.84, 0.3, 0.9, 0.7, 1], 30, 43),
  'group-office': row(OFFICE, USUAL, 1, [4, 2.5, 0.3, 0.7], [500, 0.8, 0.92, 0.3, 1.25, 0.7, 1], 30, 43),
  'open-plan-office': row(OFFICE, USUAL, 1, [6, 2.5, 0.2, 1], [500, 0.8, 0.93, 0, 2.5, 1, 1], 42, 60),
  meeting: row(OFFICE, USUAL, 1, [15, 2.5, 0.5, 0.5], [500, 0.8, 0.93, 0.5, 1.25, 1, 1], 93, 8),
  'counter-hall': row(OFFICE, USUAL, 1, [2, 1.25, 0.5, 1], [200, 0.8, 0.87, 0, 1.5, 1, 1], 35, 24),
  shop: row(SHOP, USUAL, 1, [4, 2.5, 0.5, 1], [300, 0.8, 0.93, 0, 2.5, 1, 1.5], 84, 24),
  'shop-with-chilled-goods': row(SHOP, USUAL, 1, [4, 2.5, 0.5, 1], [300, 0.8, 0.93, 0, 2.5, 1, 1], 84, -170),
  classroom: row([7, 200, 1400, 0, 9, 200, 9], USUAL, 1, [10, 2.5, 0.25, 0.9], [300, 0.8, 0.97, 0.25, 2, 0.9, 1], 100, 20),
  'lecture-hall': row([10, 150, 1408, 92, 12, 150, 12], USUAL, 1, [30, 2.5, 0.5, 0.6], [500, 0.8, 0.92, 0.25, 2.5, 0.7, 1], 420, 24),
  ward: row(ALWAYS, [22, 24, 20, 26, 0], 0, [5, 2.5, 0, 0.8], [300, 0.8, 1, 0, 1.5, 0.5, 1], 120, 24),
  'hotel-room': row([11, 365, 743, 3272, 24, 365, 24], [21, 24, 20, 26, 0], 1, [3, 2, 0.5, 0.5], [200, 0.8, 1, 0.6, 1.25, 0.3, 1], 70, 44),
  canteen: row([7, 250, 1750, 0, 9, 250, 9], USUAL, 1, [18, 2.5, 0.7, 1], [200, 0.8, 0.97, 0, 2.5, 1, 1], 175, 10),
  restaurant: row([14, 300, 2411, 1789, 16, 300, 16], USUAL, 1, [18, 2.5, 0.6, 0.7], [200, 0.8, 1, 0, 2.5, 1, 1], 233, 14),
  kitchen: row([13, 300, 2411, 1489, 15, 300, 15], USUAL, 1, [90], [500, 0.8, 0.96, 0, 1.5, 1, 1], 56, 1800),
  'kitchen-preparation': row([13, 300, 2411, 1489, 15, 300, 15], USUAL, 1, [15], [300, 0.8, 1, 0.5, 1.5, 1, 1], 56, 180),
  sanitary: row(OFFICE, USUAL, 0, [15, 5, 0.7, 1], [200, 0.8, 1, 0.9, 0.8, 1, 1], 0, 0),
  'other-occupied': row(OFFICE, USUAL, 1, [7, 2.5, 0.5, 0.8], [300, 0.8, 0.93, 0.5, 1.25, 1, 1], 93, 8),
  ancillary: row(OFFICE, USUAL, 0, [0.15], [100, 0.8, 1, 0.9, 1.5, 1, 1], 0, 0),
  circulation: row(OFFICE, USUAL, 0, [0], [100, 0.2, 1, 0.8, 0.8, 1, 1], 0, 0),
  storeroom: row(OFFICE, USUAL, 0, [0.15], [100, 0.8, 1, 0.98, 1.5, 1, 2], 0, 0),
  'data-centre': row(ALWAYS, USUAL, 0, [1.3], [500, 0.8, 0.96, 0.5, 1.5, 0.5, 1], 14, 1800),
  'heavy-work': row(HALL, [15, 28, 15, 30, 4], 0, [3.5], [300, 0.8, 0.85, 0.1, 2.5, 0.9, 1], 48, 280),
  'medium-work': row(HALL, [17, 26, 15, 28, 4], 0, [2.5], [400, 0.8, 0.85, 0.1, 2.5, 0.9, 1], 40, 280),
  'light-work': row(HALL, [20, 24, 18, 26, 4], 0, [1.5], [500, 0.8, 0.85, 0.1, 2.5, 0.9, 1], 32, 280),
  auditorium: row([4, 250, 59, 941, 6, 250, 6], USUAL, 1, [40, 5, 0.7, 1], [200, 0.8, 0.97, 0, 4, 1, 1], 187, 0),
  foyer: row([4, 250, 59, 941, 6, 250, 6], USUAL, 1, [25, 5, 0.5, 1], [300, 0, 1, 0.5, 4, 1, 1], 88, 0),
  stage: row([10, 250, 1259, 1241, 12, 250, 12], USUAL, 1, [0.3], [1000, 0, 0.9, 0, 2.5, 0.6, 1], 0, 0),
  'trade-fair': row([9, 150, 1258, 92, 11, 150, 11], USUAL, 1, [7, 2.5, 0.7, 1], [300, 0.8, 0.93, 0.5, 5, 1, 1], 140, 12),
  museum: row([8, 250, 1846, 154, 24, 365, 24], USUAL, 2, [2, 2, 0.5, 1], [200, 0.8, 0.88, 0, 2, 1, 1], 28, 0),
  'reading-room': row(SHOP, USUAL, 1, [8, 2.5, 0.5, 1], [500, 0.8, 0.88, 0, 1.5, 1, 1], 168, 0),
  'open-stacks': row(SHOP, USUAL, 1, [2], [200, 0.8, 1, 0, 1.5, 1, 1.7], 42, 0),
  'book-store': row(SHOP, USUAL, 1, [3, 2, 0.5, 1], [100, 0.8, 1, 0.9, 1.5, 1, 2], 0, 0),
  'sports-hall': row([15, 250, 2509, 1241, 17, 250, 17], [19, 24, 20, 26, 4], 0, [3, 1.25, 0.5, 0.9], [300, 1, 1, 0.3, 2, 1, 1], 63, 0),
  'private-car-park': row(OFFICE, USUAL, 0, [8], [75, 0.2, 1, 0.95, 2, 1, 1], 0, 0),
  'public-car-park': row([15, 365, 3298, 2177, 17, 365, 17], USUAL, 0, [8], [75, 0.2, 1, 0.8, 4, 1, 1], 0, 0),
  sauna: row([12, 365, 2933, 1447, 14, 365, 14], [24, 24, 23, 26, 4], 1, [15], [200, 0, 1, 0, 1, 1, 1], 58, 500),
  gym: row([15, 365, 3663, 1812, 17, 365, 17], [20, 24, 18, 26, 4], 1, [12, 2.5, 0.5, 0.9], [300, 0, 1, 0, 2, 1, 1], 264, 24),
  laboratory: row([11, 250, 2543, 207, 24, 250, 13], [22, 24, 20, 26, 4], 1, [25], [500, 1, 0.92, 0.3, 1.25, 1, 1], 38, 108),
  treatment: row(OFFICE, [22, 24, 20, 26, 0], 1, [10, 2.5, 0.3, 0.7], [500, 0.8, 1, 0, 1.2, 1, 1], 82, 35),
  'intensive-care': row(ALWAYS, [24, 24, 22, 26, 0], 1, [30], [300, 0.8, 1, 0, 1.2, 0.8, 1], 113, 228),
  'ward-corridor': row(ALWAYS, [22, 24, 20, 26, 0], 0, [10], [125, 0.2, 1, 0.8, 1, 1, 1], 0, 0),
  surgery: row([10, 250, 2346, 154, 12, 250, 12], [22, 24, 20, 26, 4], 1, [10, 2.5, 0.3, 0.7], [500, 0.8, 1, 0, 1.2, 1, 1], 52, 25),
  warehouse: row(ALWAYS, [12, 26, 12, 28, 0], 0, [1], [150, 0, 1, 0.6, 2.4, 0.4, 1.8], 0, 0),
};

export const useProfiles = table<Activity, TabulatedUse>(
  'din18599.useProfiles',
  definitionsOf(10, 'non-residential uses')('', 'Usage profile', 'Nutzungsprofil', '', 'secondary'),
  USES,
);
