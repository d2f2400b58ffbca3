import type { Activity, ZoneData } from '@baubilanz/kernel';

export type BuildingType = 'office' | 'shop' | 'workshop' | 'school' | 'gym' | 'hotel' | 'library';

export interface TypeRow {
  readonly uses: readonly ZoneData['use'][];
  /** The main use; the first is the profile of the one zone. */
  readonly main: readonly [Activity, ...Activity[]];
  /** Wh/(m²·d), or the input that counts the units of 1.5 kWh a day. */
  readonly hotWater: number | 'seats' | 'persons';
  /** Of a school with showers; null where the table has no figure. */
  readonly withShowers?: number | null;
  /** It may have 1000 m² at most, and beside its main use only offices, stores, washrooms and circulation. */
  readonly small?: true;
}

/** One law's single-zone method. */
export interface SingleZoneRules {
  readonly clauses: Readonly<Record<'method' | 'types' | 'conditions' | 'table' | 'cooling' | 'margin', string>>;
  readonly types: Partial<Record<BuildingType, TypeRow>>;
  /** The first wording: one plant, the lighting by its power, and the heat recovery of units that are left out. */
  readonly byPlantAndPower?: true;
  /** The limit on the envelope is for the one zone too. */
  readonly joinsEnvelope?: true;
  /** kWh/(m²·a) of primary energy by cooled area. Without a figure, cooling a server room is process energy. */
  readonly cooledShop: number;
  readonly cooledServers?: number;
  /** The 10 % raise the building and its limit alike, or lower the limit alone. */
  readonly margin: 'raises-both' | 'lowers-limit';
}

export const OFFICES = ['single-office', 'group-office', 'open-plan-office', 'meeting'] as const;
export const SHOPS = ['shop', 'shop-with-chilled-goods'] as const;
export const TRADES = ['light-work', 'medium-work', 'heavy-work'] as const;

/** As the EnEV 2014 has them. The tables before and after it state their differences. */
export const BUILDING_TYPES: Readonly<Record<BuildingType, TypeRow>> = {
  office: { uses: ['office'], main: OFFICES, hotWater: 'seats' },
  shop: { uses: ['retail'], main: SHOPS, hotWater: 0, small: true },
  workshop: { uses: ['workshop'], main: TRADES, hotWater: 'persons', small: true },
  school: { uses: ['school'], main: ['classroom'], hotWater: 85, withShowers: 250 },
  gym: { uses: ['sports', 'school'], main: ['sports-hall'], hotWater: 'persons' },
  hotel: { uses: ['hotel'], main: ['hotel-room'], hotWater: 250 },
  library: { uses: ['other', 'university', 'school'], main: ['reading-room', 'open-stacks'], hotWater: 30 },
};
