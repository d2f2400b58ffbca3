import {
  child,
  conflicting,
  message,
  pathOf,
  type Building,
  type Notice,
  type Part,
  type ZoneData,
} from '@baubilanz/kernel';
import { strayKeys } from '@baubilanz/std-iso';
import { inputsOf } from '../../inputs.js';
import { usualActivities } from './activities.js';
import { hasUsualHotWater } from './hot-water.js';
import { useOfZone, type ZoneUse } from './inputs.js';

const SHARE_TOLERANCE = 0.001;

const notWhole = message('error', 'out-of-range', (sum: number) => ({
  en: `The shares add up to ${sum}, and not to 1.`,
  de: `Die Anteile ergeben ${sum} statt 1.`,
}));
const needs = message('error', 'missing-key', (key: string, other: string) => ({
  en: `"${key}" needs "${other}" here.`,
  de: `„${key}“ braucht hier „${other}“.`,
}));
const exceeds = message('error', 'out-of-range', (key: string, other: string) => ({
  en: `"${key}" cannot be greater than "${other}".`,
  de: `„${key}“ kann nicht größer sein als „${other}“.`,
}));

const ORDERED = [
  ['heating', 'cooling'],
  ['buildingAir', 'outdoorAir'],
  ['useHours', 'plantHours'],
  ['useDays', 'plantDays'],
] as const;

function faultsOf(use: Part<ZoneUse | undefined>, zone: ZoneData): Notice[] {
  const { own, mix, illuminance, hotWater } = use.data ?? {};
  const faults: Notice[] = [];
  if (mix) {
    const sum = Object.values(mix).reduce((all, share) => all + share, 0);
    if (Math.abs(sum - 1) > SHARE_TOLERANCE) faults.push(notWhole(pathOf(use, 'mix'), Number(sum.toFixed(3))));
    if (own) faults.push(conflicting(use.path, 'mix', 'own'));
  }
  if (illuminance !== undefined && own?.illuminance !== undefined)
    faults.push(conflicting(use.path, 'illuminance', 'own.illuminance'));
  for (const [lower, upper] of ORDERED)
    if ((own?.[lower] ?? -Infinity) > (own?.[upper] ?? Infinity))
      faults.push(exceeds(pathOf(use, 'own'), lower, upper));
  if (!hotWater) return faults;
  const path = pathOf(use, 'hotWater');
  if (hotWater.perUnit !== undefined) {
    if (hotWater.use) faults.push(conflicting(path, 'use', 'perUnit'));
    if (hotWater.units === undefined) faults.push(needs(path, 'perUnit', 'units'));
  } else if (!hotWater.use && (mix || !hasUsualHotWater(zone.activity ?? usualActivities.table.rows[zone.use].value))) {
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
