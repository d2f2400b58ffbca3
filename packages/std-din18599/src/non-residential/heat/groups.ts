import { because, formula, table, type Activity, type Quantity, type Table } from '@baubilanz/kernel';
import { definitionsOf } from '../../definitions.js';
import type { Section } from '../../pipes.js';
import type { Extent } from '../../served.js';
import type { Member } from './supplied.js';

export type BuildingGroup = 'lodging' | 'small rooms' | 'large rooms' | 'halls';

/** A length in m is c + a·A^b, with the supplied area; for mains, with that of one storey. */
export type PipeLengths = Readonly<Record<Section, readonly [c: number, a: number, b: number]>>;

const ACTIVITIES: Readonly<Record<Exclude<BuildingGroup, 'small rooms'>, readonly Activity[]>> = {
  lodging: ['ward', 'hotel-room', 'intensive-care'],
  'large rooms': [
    'counter-hall',
    'shop',
    'shop-with-chilled-goods',
    'classroom',
    'lecture-hall',
    'canteen',
    'restaurant',
    'auditorium',
    'foyer',
    'museum',
    'reading-room',
    'open-stacks',
    'book-store',
    'gym',
  ],
  halls: [
    'heavy-work',
    'medium-work',
    'light-work',
    'stage',
    'trade-fair',
    'sports-hall',
    'private-car-park',
    'public-car-park',
    'warehouse',
  ],
};
const GROUPS = new Map(
  Object.entries(ACTIVITIES).flatMap(([group, all]) => all.map((activity) => [activity, group as BuildingGroup])),
);

const lengths = (
  part: number,
  id: string,
  rows: Record<BuildingGroup, PipeLengths>,
): ReturnType<typeof table<BuildingGroup, PipeLengths>> =>
  table(
    id,
    definitionsOf(part, 'distribution')(
      '',
      'Pipes of the building group',
      'Leitungen der Gebäudegruppe',
      '',
      'unconfirmed',
    ),
    rows,
  );

const AS_DWELLINGS: PipeLengths = { mains: [30, 2.6, 0.72], risers: [0, 0.065, 1], branches: [0, 0.25, 1] };
export const heatingPipeLengths = lengths(5, 'din18599.heatingPipeLengths', {
  lodging: AS_DWELLINGS,
  'small rooms': AS_DWELLINGS,
  'large rooms': { mains: [30, 2.2, 0.72], risers: [0, 0.03, 1], branches: [0, 0.1, 1] },
  halls: { mains: [30, 1.3, 0.72], risers: [0, 0.01, 1], branches: [0, 0.05, 1] },
});

const FEW_TAPS: PipeLengths = { mains: [0, 5.4, 0.49], risers: [0, 0.025, 0.97], branches: [0, 0.02, 1] };
/** With circulation. */
export const hotWaterPipeLengths = lengths(8, 'din18599.hotWaterPipeLengths', {
  lodging: { mains: [0, 0.11, 1.24], risers: [0, 0.005, 1.38], branches: [0, 0.09, 1] },
  'small rooms': FEW_TAPS,
  'large rooms': FEW_TAPS,
  halls: { mains: [0, 2.3, 0.49], risers: [0, 0.01, 0.97], branches: [0, 0.01, 1] },
});

const lengthOf = (section: Section): ((row: Quantity<PipeLengths>, area: Quantity, storeys: Quantity) => Quantity) =>
  formula(
    definitionsOf(5, 'distribution')(
      'L m',
      'Standard length of a pipe',
      'Standardlänge einer Leitung',
      `c + a·${section === 'mains' ? '(A_NGF/n_G)' : 'A_NGF'}^b`,
      'unconfirmed',
    ),
    ({ [section]: [fixed, factor, exponent] }: PipeLengths, area: number, storeys: number) =>
      fixed + factor * (section === 'mains' ? area / storeys : area) ** exponent,
  );
const [mains, risers, branches] = [lengthOf('mains'), lengthOf('risers'), lengthOf('branches')];

/** By the group that has the most of the supplied area. */
export function standardLengths(
  { rows }: Table<BuildingGroup, PipeLengths>,
  members: readonly Member[],
  { area, storeys }: Extent,
): Record<Section, Quantity> {
  const areas = { lodging: 0, 'small rooms': 0, 'large rooms': 0, halls: 0 };
  for (const member of members)
    areas[GROUPS.get(member.zone.activity.value ?? 'ancillary') ?? 'small rooms'] += member.area.value ?? 0;
  const main = (Object.keys(areas) as BuildingGroup[]).reduce((most, group) =>
    areas[group] > areas[most] ? group : most,
  );
  const inputs = [because(rows[main], ...members.map(({ zone }) => zone.activity)), area, storeys] as const;
  return { mains: mains(...inputs), risers: risers(...inputs), branches: branches(...inputs) };
}
