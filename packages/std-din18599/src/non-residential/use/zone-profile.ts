import {
  branch,
  child,
  constant,
  given,
  pathOf,
  type Activity,
  type Part,
  type Quantity,
  type Scope,
  type Supplied,
  type ZoneData,
} from '@baubilanz/kernel';
import { definitionsOf } from '../../definitions.js';
import type { UsedZone, UseProfile } from '../chain.js';
import { usualActivities } from './activities.js';
import { withHotWater, withIlluminance, withOwnValues, withSetPoint } from './adjustments.js';
import { hotWaterNeeds, statedHotWater, usualHotWater } from './hot-water.js';
import type { ZoneUse } from './inputs.js';
import { mixedProfile, shareOfMix } from './mixed.js';
import { cappedIlluminance, neglectedHotWater, otherSetPoint, ownUse, replacedByMix } from './notices.js';
import { useProfiles } from './profiles.js';
import { actualIlluminances, LOW_SET_POINT, MAY_BE_LOW } from './rules.js';

export const PROFILE_TABLES = { useProfiles, usualActivities, hotWaterNeeds, actualIlluminances };

/** °C from which a zone counts as heated, and as normally heated. */
export const [HEATED, NORMALLY_HEATED] = [12, 19];

const LARGEST = definitionsOf(10, 'mixed use')('', 'Largest use', 'Größte Nutzung', '', 'secondary');

type Profile = Quantity<UseProfile>;
export type Use = Pick<UsedZone, 'activity' | 'profile' | 'mix'>;

/** The profile with the zone's stated temperature, which chooses between set points and is seldom one itself. */
function atTemperature(profile: Profile, zone: Part<ZoneData>, mayBeLow: boolean, scope: Scope): Profile {
  const [stated, usual] = [zone.data.temperature, profile.value?.heating];
  if (stated === undefined || usual === undefined || stated === usual || stated < HEATED) return profile;
  const [temperature, path] = [given(zone, 'temperature'), pathOf(zone, 'temperature')];
  if (stated >= NORMALLY_HEATED && usual < NORMALLY_HEATED) {
    scope.report(ownUse(path));
    return withSetPoint(profile, temperature);
  }
  const lowered = stated < NORMALLY_HEATED && usual >= NORMALLY_HEATED;
  if (lowered && !mayBeLow) scope.report(ownUse(path));
  const used = branch(temperature, () => (lowered ? withSetPoint(profile, LOW_SET_POINT) : profile));
  if (used.value && used.value.heating !== stated) scope.report(otherSetPoint(path, stated, used.value.heating));
  return used;
}

export function usesFrom(
  tables: Supplied<typeof PROFILE_TABLES>,
  scope: Scope,
): (zone: Part<ZoneData>, stated: Part<ZoneUse | undefined>, area: Quantity) => Use {
  const known = new Map<Activity, Profile>();
  const tabulated = (activity: Activity): Profile => {
    const profile =
      known.get(activity) ??
      withHotWater(tables.useProfiles.rows[activity], usualHotWater(activity, tables.hotWaterNeeds)).about(activity);
    known.set(activity, profile);
    return profile;
  };
  const lit = (profile: Profile, activity: Activity | undefined, stated: Part<ZoneUse | undefined>): Profile => {
    if (stated.data?.illuminance === undefined) return profile;
    const most =
      tables.actualIlluminances.rows[
        activity === 'shop' || activity === 'shop-with-chilled-goods' ? activity : 'other'
      ];
    return most.value ? withIlluminance(profile, given(stated, 'illuminance'), most) : profile;
  };

  return (zone, stated, area) => {
    const { own, reason, hotWater, illuminance } = stated.data ?? {};
    const shares = child(stated, 'mix');
    const mix = (Object.keys(shares.data ?? {}) as Activity[])
      .map((activity) => ({
        activity,
        profile: lit(tabulated(activity), activity, stated),
        share: given(shares, activity),
      }))
      .sort((one, other) => (other.share.value ?? 0) - (one.share.value ?? 0));
    const [largest] = mix;
    const activity = largest
      ? branch(largest.share, () => constant(LARGEST, largest.activity))
      : given(zone, 'activity', zone.data.activity ? undefined : tables.usualActivities.at(given(zone, 'use')));

    if (largest && zone.data.activity && zone.data.activity !== largest.activity)
      scope.report(replacedByMix(pathOf(zone, 'activity')));

    let profile = largest
      ? mixedProfile(mix.map((part) => shareOfMix(part.profile, part.share)))
      : lit(branch(activity, tabulated), activity.value, stated);
    if (illuminance !== undefined) {
      const lights = (largest ? mix : [{ profile }]).map((part) => part.profile.value?.illuminance ?? 0);
      if (!lights.includes(illuminance))
        scope.report(cappedIlluminance(pathOf(stated, 'illuminance'), Math.max(...lights)));
    }
    if (own) {
      profile = withOwnValues(profile, given(stated, 'own'));
      if (!reason) scope.report(ownUse(pathOf(stated, 'own')));
    }
    if (hotWater) {
      const need = statedHotWater(child(stated, 'hotWater'), activity, area, tables.hotWaterNeeds);
      if (need.value === 0 && hotWater.use !== 'none' && hotWater.units !== 0)
        scope.report(neglectedHotWater(pathOf(stated, 'hotWater')));
      profile = withHotWater(profile, need);
    }
    return { activity, mix, profile: atTemperature(profile, zone, MAY_BE_LOW.has(activity.value), scope) };
  };
}
