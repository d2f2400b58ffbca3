import { ACTIVITIES, cite, table, type Activity, type ZoneData } from '@baubilanz/kernel';
import { definitionsOf } from '../../definitions.js';

const WITHOUT_PROFILE = cite<Activity>('other-occupied', 'text', 'GEG § 21 (3); EnEV Anlage 2, zoning');
const ofOneZone = (activity: Activity): typeof WITHOUT_PROFILE =>
  cite(activity, 'secondary', 'as in the single-zone method, GEG Anlage 6');

export const usualActivities = table<ZoneData['use'], Activity>(
  'din18599.usualActivities',
  definitionsOf(10, 'non-residential uses')('', 'Usual activity', 'Übliche Nutzung', '', 'unconfirmed'),
  {
    residential: WITHOUT_PROFILE,
    office: ofOneZone('single-office'),
    school: ofOneZone('classroom'),
    university: 'lecture-hall',
    hospital: 'ward',
    'care-home': 'ward',
    hotel: ofOneZone('hotel-room'),
    restaurant: 'restaurant',
    events: 'auditorium',
    sports: ofOneZone('sports-hall'),
    pool: WITHOUT_PROFILE,
    retail: ofOneZone('shop'),
    workshop: 'light-work',
    warehouse: 'warehouse',
    other: WITHOUT_PROFILE,
  },
);

export type ProfileNumbering = '2007-02' | '2011-12' | '2018-09' | '2025-10';

const FIRST_HALL = 22;
const HALLS = 3;
const LAST_OF_THE_FIRST_EDITION = 33;

/**
 * The number by which the laws cite a use in one edition of part 10. The first edition has one profile for all
 * workshops, counts warehouses among the storerooms, and has no number for the uses from the sauna on.
 */
export function profileNumber(activity: Activity, edition: ProfileNumbering): string | undefined {
  const position = ACTIVITIES.indexOf(activity) + 1;
  if (edition === '2025-10' || position < FIRST_HALL) return String(position);
  const hall = position - FIRST_HALL + 1;
  const number = Math.max(FIRST_HALL, position - HALLS + 1);
  if (edition !== '2007-02') return hall <= HALLS ? `${FIRST_HALL}.${hall}` : String(number);
  if (activity === 'warehouse') return profileNumber('storeroom', edition);
  return number <= LAST_OF_THE_FIRST_EDITION ? String(number) : undefined;
}

export const isCarPark = (activity: Activity | undefined): boolean => activity?.endsWith('car-park') === true;

/** One row for each activity. */
export function byActivity<Row>(rowOf: (activity: Activity) => Row): Record<Activity, Row> {
  return Object.fromEntries(ACTIVITIES.map((activity) => [activity, rowOf(activity)])) as Record<Activity, Row>;
}
