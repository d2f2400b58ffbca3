import { ACTIVITIES, child, optional, type Part } from '@baubilanz/kernel';
import * as z from 'zod/mini';

const upTo = (most: number, least = 0): z.ZodMiniNumber => z.number().check(z.gte(least), z.lte(most));
const [hours, days, yearHours, celsius, share] = [upTo(24, 1), upTo(365, 1), upTo(8760), upTo(40), upTo(1)];
const [flow, gains, lux] = [upTo(1000), upTo(1e5, -1e3), upTo(1e4)];

// The fields of `UseProfile`.
const ownProfile = z.strictObject({
  useHours: optional(hours, 'h/d', 'Daily hours of use', 'Tägliche Nutzungsstunden'),
  useDays: optional(days, 'd/a', 'Yearly days of use', 'Jährliche Nutzungstage'),
  dayHours: optional(yearHours, 'h/a', 'Yearly hours of use by day', 'Jährliche Nutzungsstunden zur Tagzeit'),
  nightHours: optional(yearHours, 'h/a', 'Yearly hours of use by night', 'Jährliche Nutzungsstunden zur Nachtzeit'),
  plantHours: optional(
    hours,
    'h/d',
    'Daily hours of air handling and cooling',
    'Tägliche Betriebsstunden von RLT und Kühlung',
  ),
  plantDays: optional(days, 'd/a', 'Yearly days of operation', 'Jährliche Betriebstage'),
  heatingHours: optional(hours, 'h/d', 'Daily hours of heating', 'Tägliche Betriebsstunden der Heizung'),
  heating: optional(celsius, '°C', 'Set point for heating', 'Raum-Solltemperatur Heizung'),
  cooling: optional(celsius, '°C', 'Set point for cooling', 'Raum-Solltemperatur Kühlung'),
  heatingDesign: optional(celsius, '°C', 'Design temperature for heating', 'Auslegungstemperatur Heizung'),
  coolingDesign: optional(celsius, '°C', 'Design temperature for cooling', 'Auslegungstemperatur Kühlung'),
  setback: optional(upTo(20), 'K', 'Setback in reduced operation', 'Absenkung im reduzierten Betrieb'),
  humidity: optional(z.enum(['none', 'with-tolerance', 'exact']), '', 'Humidity requirement', 'Feuchteanforderung'),
  outdoorAir: optional(flow, 'm³/(h·m²)', 'Least outdoor air flow', 'Mindestaußenluftvolumenstrom'),
  buildingAir: optional(
    flow,
    'm³/(h·m²)',
    'Least outdoor air flow for the building',
    'Mindestaußenluftvolumenstrom für das Gebäude',
  ),
  airAbsence: optional(share, '1', 'Relative absence, for air handling', 'Relative Abwesenheit RLT'),
  airPartTime: optional(share, '1', 'Part-time factor of air handling', 'Teilbetriebsfaktor RLT'),
  illuminance: optional(lux, 'lx', 'Maintained illuminance', 'Wartungswert der Beleuchtungsstärke'),
  workPlane: optional(upTo(2), 'm', 'Height of the work plane', 'Höhe der Nutzebene'),
  taskFactor: optional(share, '1', 'Reduction factor for the task area', 'Minderungsfaktor Bereich Sehaufgabe'),
  absence: optional(share, '1', 'Relative absence', 'Relative Abwesenheit'),
  roomIndex: optional(upTo(10, 0.1), '1', 'Room index', 'Raumindex'),
  lightPartTime: optional(share, '1', 'Part-time factor of lighting', 'Teilbetriebsfaktor Beleuchtung'),
  verticalFactor: optional(
    upTo(5, 1),
    '1',
    'Factor for lighting vertical surfaces',
    'Anpassungsfaktor für vertikale Flächen',
  ),
  persons: optional(upTo(1e4), 'Wh/(m²·d)', 'Heat from persons', 'Wärmeabgabe der Personen'),
  equipment: optional(gains, 'Wh/(m²·d)', 'Heat from equipment', 'Wärmeabgabe der Arbeitshilfen'),
});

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
    '1',
    'Persons, beds, seats or daily meals',
    'Personen, Betten, Sitzplätze oder Essen am Tag',
  ),
  perUnit: optional(upTo(1000), 'kWh/d', 'Need of one unit, in place of use', 'Bedarf einer Einheit, statt use'),
});

const zoneUse = z.strictObject({
  own: optional(ownProfile, '', 'What differs from the profile of its activity', 'Abweichungen vom Profil der Nutzung'),
  reason: optional(
    z.string().check(z.minLength(1)),
    '',
    'Why it needs its own profile',
    'Begründung des eigenen Profils',
  ),
  mix: optional(
    z.partialRecord(z.enum(ACTIVITIES), upTo(1, 0.001)),
    '1',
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
