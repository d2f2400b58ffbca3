import {
  child,
  message,
  pathOf,
  type Activity,
  type Building,
  type Notice,
  type Part,
  type ZoneData,
} from '@baubilanz/kernel';
import { conflicting } from '@baubilanz/kernel/internal';
import { strayKeys } from '@baubilanz/std-iso/internal';
import { inputsOf } from '../../inputs.js';
import { isCarPark, usualActivities } from './activities.js';
import { completed } from './adjustments.js';
import { hasUsualHotWater } from './hot-water.js';
import { useOfZone, type OwnProfile, type ZoneUse } from './inputs.js';
import { USES } from './profiles.js';

const SHARE_TOLERANCE = 0.001;

const notWhole = message('error', 'out-of-range', (sum: number) => ({
  en: `The shares add up to ${sum}, and not to 1.`,
  de: `Die Anteile ergeben ${sum} statt 1.`,
}));
const needs = message('error', 'missing-key', (key: string, other: string) => ({
  en: `"${key}" needs "${other}" here.`,
  de: `„${key}“ braucht hier „${other}“.`,
}));
const exceeds = message('error', 'out-of-range', (key: string, other: string, most: number) => ({
  en: `"${key}" cannot be greater than "${other}", which is ${most}.`,
  de: `„${key}“ kann nicht größer sein als „${other}“ mit ${most}.`,
}));
const otherHours = message('error', 'out-of-range', (hours: number) => ({
  en: `"dayHours" and "nightHours" have to add up to the ${hours} hours of use in a year.`,
  de: `„dayHours“ und „nightHours“ müssen zusammen die ${hours} Nutzungsstunden des Jahres ergeben.`,
}));
const mixedCarPark = message('error', 'conflicting-keys', () => ({
  en: 'A car park cannot be mixed with another use. Give it a zone of its own.',
  de: 'Ein Parkhaus lässt sich nicht mit einer anderen Nutzung mischen. Geben Sie ihm eine eigene Zone.',
}));

const ORDERED = [
  ['heating', 'cooling'],
  ['buildingAir', 'outdoorAir'],
  ['useHours', 'plantHours'],
  ['useDays', 'plantDays'],
] as const;

/** Own values may contradict each other, or those of the profile that they leave standing. */
function contradictions(own: OwnProfile, activity: Activity, path: string): Notice[] {
  const use = completed({ ...USES[activity], hotWater: 0 }, own);
  const values = { ...use, cooling: own.cooling ?? use.cooling };
  const faults = ORDERED.filter(([lower, upper]) => values[lower] > values[upper]).map(([lower, upper]) =>
    exceeds(path, lower, upper, values[upper]),
  );
  const hours = use.useHours * use.useDays;
  if (Math.abs(use.dayHours + use.nightHours - hours) > 0.01 * hours) faults.push(otherHours(path, Math.round(hours)));
  return faults;
}

function faultsOf(use: Part<ZoneUse | undefined>, zone: ZoneData): Notice[] {
  const { own, mix, illuminance, hotWater } = use.data ?? {};
  const activity = zone.activity ?? usualActivities.table.rows[zone.use].value;
  const faults = own && activity && !mix ? contradictions(own, activity, pathOf(use, 'own')) : [];
  if (mix) {
    const sum = Object.values(mix).reduce((all, share) => all + share, 0);
    if (Math.abs(sum - 1) > SHARE_TOLERANCE) faults.push(notWhole(pathOf(use, 'mix'), Number(sum.toFixed(3))));
    const parked = (Object.keys(mix) as Activity[]).map(isCarPark);
    if (parked.includes(true) && parked.includes(false)) faults.push(mixedCarPark(pathOf(use, 'mix')));
    if (own) faults.push(conflicting(use.path, 'mix', 'own'));
  }
  if (illuminance !== undefined && own?.illuminance !== undefined)
    faults.push(conflicting(use.path, 'illuminance', 'own.illuminance'));
  if (own?.heating !== undefined && (zone.temperature ?? own.heating) !== own.heating)
    faults.push(conflicting(use.path, 'own.heating', 'zones[].temperature'));
  if (!hotWater) return faults;
  const path = pathOf(use, 'hotWater');
  if (hotWater.perUnit !== undefined) {
    if (hotWater.use) faults.push(conflicting(path, 'use', 'perUnit'));
    if (hotWater.units === undefined) faults.push(needs(path, 'perUnit', 'units'));
  } else if (!hotWater.use && (mix || !hasUsualHotWater(activity))) {
    faults.push(needs(path, 'hotWater', 'use'));
  } else if (hotWater.use === 'kitchen' && hotWater.units === undefined) {
    faults.push(needs(path, 'use: kitchen', 'units'));
  }
  return faults;
}

export function useFaults(building: Building): Notice[] {
  const uses = child(inputsOf(building), 'uses');
  if (!uses.data || !building.data.zones) return [];
  const { zones } = building.data;
  return [
    ...strayKeys(uses, () => zones.map(({ id }) => id)),
    ...zones.flatMap((zone) => faultsOf(useOfZone(uses, zone.id), zone)),
  ];
}
