import {
  branch,
  cite,
  constant,
  formula,
  given,
  table,
  type Activity,
  type Part,
  type Quantity,
  type Table,
} from '@baubilanz/kernel';
import { citing } from '@baubilanz/std-iso/internal';
import { definitionsOf } from '../../definitions.js';
import type { HotWaterInput, HotWaterUse } from './inputs.js';

const define = definitionsOf(10, 'hot water of non-residential uses');
const NEED = ['q_w,b Wh/(m²·d)', 'Need for hot water', 'Nutzenergiebedarf für Warmwasser'] as const;

/** On a day of use: Wh per m², and kWh per person, bed, seat or meal. */
export type HotWaterNeed = readonly [perArea: number, perUnit: number];

export const hotWaterNeeds = table<HotWaterUse, HotWaterNeed>(
  'din18599.hotWaterNeeds',
  define('q_w,b', 'Hot water per m² and per unit', 'Warmwasser je m² und je Einheit', '', 'unconfirmed'),
  {
    none: cite<HotWaterNeed>([0, 0], 'secondary'),
    office: [30, 0.4],
    'open-plan-office': [30, 0.4],
    school: [130, 0.4],
    'school-with-showers': [500, 1.5],
    'lecture-hall': [0, 0],
    events: [0, 0],
    shop: [10, 1],
    workshop: [90, 1.8],
    hospital: [400, 6],
    home: [150, 2.3],
    barracks: [180, 1.8],
    'simple-hotel': [190, 1.9],
    hotel: [350, 3.5],
    'luxury-hotel': [460, 5.5],
    restaurant: [920, 1.1],
    // The standard counts the meals of a canteen and the users of a sports hall; per m², one for each 1.2 and 20 m².
    canteen: [330, 0.4],
    kitchen: [0, 0.4],
    sports: [90, 1.8],
    gym: [300, 1.5],
    sauna: [235, 2.8],
    surgery: [30, 0.4],
    treatment: [30, 0.4],
  },
);

/** The need is counted where the people are, so washrooms and kitchens have none of their own. */
const USUAL: Partial<Record<Activity, HotWaterUse>> = {
  'single-office': 'office',
  'group-office': 'office',
  'open-plan-office': 'open-plan-office',
  laboratory: 'office',
  shop: 'shop',
  'shop-with-chilled-goods': 'shop',
  classroom: 'school',
  'lecture-hall': 'lecture-hall',
  auditorium: 'events',
  ward: 'hospital',
  'intensive-care': 'hospital',
  'hotel-room': 'hotel',
  canteen: 'canteen',
  restaurant: 'restaurant',
  'heavy-work': 'workshop',
  'medium-work': 'workshop',
  'light-work': 'workshop',
  'sports-hall': 'sports',
  gym: 'gym',
  sauna: 'sauna',
  surgery: 'surgery',
  treatment: 'treatment',
};

const SMALL_NEED = constant(
  citing('GEG § 30 (5); EnEV Anlage 2 Nr. 2.1', 'text')(
    'q_w,min kWh/d',
    'Least need per person that counts',
    'Kleinster zu bilanzierender Bedarf je Person',
  ),
  0.2,
);

const byArea = formula(
  define(...NEED, 'by area; 0 under q_w,min', 'secondary'),
  ([perArea, perUnit]: HotWaterNeed, least: number) => (perUnit < least ? 0 : perArea),
);
const byUnits = formula(
  define(...NEED, 'units·need of one/A_NGF; 0 under q_w,min', 'secondary'),
  (need: HotWaterNeed | number, units: number, area: number, least: number) => {
    const perUnit = typeof need === 'number' ? need : need[1];
    return perUnit < least ? 0 : (1000 * perUnit * units) / area;
  },
);

type Needs = Table<HotWaterUse, HotWaterNeed>;

export function usualHotWater(activity: Activity, needs: Needs): Quantity {
  return byArea(needs.rows[USUAL[activity] ?? 'none'], SMALL_NEED);
}

export function statedHotWater(
  stated: Part<HotWaterInput | undefined>,
  activity: Quantity<Activity>,
  area: Quantity,
  needs: Needs,
): Quantity {
  const { use, units, perUnit } = stated.data ?? {};
  if (perUnit !== undefined) return byUnits(given(stated, 'perUnit'), given(stated, 'units'), area, SMALL_NEED);
  const row = use ? needs.at(given(stated, 'use')) : branch(activity, (name) => needs.rows[USUAL[name] ?? 'none']);
  return units === undefined ? byArea(row, SMALL_NEED) : byUnits(row, given(stated, 'units'), area, SMALL_NEED);
}

export function hasUsualHotWater(activity: Activity | undefined): boolean {
  return activity !== undefined && activity in USUAL;
}
