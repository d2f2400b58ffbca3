import { ACTIVITIES, child, optional, type Part } from '@baubilanz/kernel';
import * as z from 'zod';

const upTo = (most: number, least = 0): z.ZodNumber => z.number().min(least).max(most);
const [hours, days, yearHours, celsius, share] = [upTo(24, 1), upTo(365, 1), upTo(8760), upTo(40), upTo(1)];
const [flow, gains, lux] = [upTo(1000), upTo(1e5, -1e3), upTo(1e4)];

// The fields of `UseProfile`.
const ownProfile = z
  .strictObject({
    ...{ useHours: hours, useDays: days, dayHours: yearHours, nightHours: yearHours },
    ...{ plantHours: hours, plantDays: days, heatingHours: hours },
    ...{ heating: celsius, cooling: celsius, heatingDesign: celsius, coolingDesign: celsius, setback: upTo(20) },
    humidity: z.enum(['none', 'with-tolerance', 'exact']),
    ...{ outdoorAir: flow, buildingAir: flow, airAbsence: share, airPartTime: share },
    ...{ illuminance: lux, workPlane: upTo(2), taskFactor: share, absence: share, roomIndex: upTo(10, 0.1) },
    ...{ lightPartTime: share, verticalFactor: upTo(5, 1), persons: upTo(1e4), equipment: gains },
  })
  .partial();

const hotWaterUse = z.enum([
  'none',
  'office',
  'open-plan-office',
  'school',
  'school-with-showers',
  'lecture-hall',
  'events',
  'shop',
  'workshop',
  'hospital',
  'home',
  'barracks',
  'simple-hotel',
  'hotel',
  'luxury-hotel',
  'restaurant',
  'canteen',
  'kitchen',
  'sports',
  'gym',
  'sauna',
  'surgery',
  'treatment',
]);

const hotWater = z.strictObject({
  use: optional(hotWaterUse, '', 'Kind of need', 'Art des Bedarfs'),
  units: optional(
    upTo(1e6),
    '',
    'Persons, beds, seats or daily meals',
    'Personen, Betten, Sitzplätze oder Essen am Tag',
  ),
  perUnit: optional(upTo(1000), 'kWh/d', 'Need of one unit, in place of use', 'Bedarf einer Einheit, statt use'),
});

const zoneUse = z.strictObject({
  own: optional(ownProfile, '', 'What differs from the profile of its activity', 'Abweichungen vom Profil der Nutzung'),
  reason: optional(z.string().min(1), '', 'Why it needs its own profile', 'Begründung des eigenen Profils'),
  mix: optional(
    z.partialRecord(z.enum(ACTIVITIES), upTo(1, 0.001)),
    '',
    'Shares of its area by activity',
    'Flächenanteile je Nutzung',
  ),
  illuminance: optional(
    lux,
    'lx',
    'Actual illuminance, where the law allows it',
    'Tatsächliche Beleuchtungsstärke, wo zulässig',
  ),
  hotWater: optional(hotWater, '', 'Its need for hot water', 'Warmwasserbedarf'),
});

export type OwnProfile = z.infer<typeof ownProfile>;
export type HotWaterUse = z.infer<typeof hotWaterUse>;
export type HotWaterInput = z.infer<typeof hotWater>;
export type ZoneUse = z.infer<typeof zoneUse>;

export const useFields = {
  uses: optional(z.record(z.string(), zoneUse), '', 'Details of use, by the id of a zone', 'Nutzungsangaben je Zone'),
};

export function useOfZone(uses: Part<Record<string, ZoneUse> | undefined>, id: string): Part<ZoneUse | undefined> {
  const use = child(uses, id);
  return uses.data && Object.hasOwn(uses.data, id) ? use : { ...use, data: undefined };
}
