import { formula } from '@baubilanz/kernel';
import { citing } from '@baubilanz/std-iso/internal';
import { definitionsOf } from '../../definitions.js';
import type { UseProfile } from '../chain.js';
import type { OwnProfile } from './inputs.js';
import type { TabulatedUse } from './profiles.js';

const define = definitionsOf(10, 'non-residential uses');
const PROFILE = ['', 'Use of the zone', 'Nutzung der Zone'] as const;

export const withHotWater = formula(
  define(...PROFILE, 'the profile with its hot water', 'secondary'),
  (use: TabulatedUse, hotWater: number): UseProfile => ({ ...use, hotWater }),
);

export const withSetPoint = formula(
  define(...PROFILE, 'the profile with another set point', 'secondary'),
  (use: UseProfile, heating: number): UseProfile => ({
    ...use,
    heating,
    heatingDesign: heating,
    cooling: Math.max(use.cooling, heating),
  }),
);

export const withHoursOf = formula(
  define(...PROFILE, "the profile with the main use's times", 'unconfirmed'),
  (use: UseProfile, main: UseProfile): UseProfile => {
    const { useHours, useDays, dayHours, nightHours, plantHours, plantDays, heatingHours } = main;
    return { ...use, useHours, useDays, dayHours, nightHours, plantHours, plantDays, heatingHours };
  },
);

export const withIlluminance = formula(
  citing('GEG § 25 (8); EnEV Anlage 2 Nr. 2.1.3', 'text')(...PROFILE, 'E_m = min(actual, E_max)'),
  (use: UseProfile, actual: number, most: number): UseProfile => ({ ...use, illuminance: Math.min(actual, most) }),
);

/** Hours of a mean day. */
const DAYLIGHT = 4407 / 365;

/** What is not stated follows what is, so that the profile stays consistent. */
export function completed(base: UseProfile, own: OwnProfile): UseProfile {
  const stated = Object.fromEntries(Object.entries<unknown>(own).filter(([, value]) => value !== undefined));
  const use: UseProfile = { ...base, ...stated };
  const hours = use.useHours * use.useDays;
  const longer = use.useHours - base.useHours;
  const asBefore = (hours * base.dayHours) / (base.dayHours + base.nightHours);
  const dayHours =
    own.dayHours ??
    (own.nightHours === undefined ? Math.min(asBefore, DAYLIGHT * use.useDays) : Math.max(0, hours - own.nightHours));
  return {
    ...base,
    dayHours,
    nightHours: Math.max(0, hours - dayHours),
    plantHours: Math.min(24, base.plantHours + longer),
    heatingHours: Math.min(24, base.heatingHours + longer),
    plantDays: base.plantDays === base.useDays ? use.useDays : Math.max(base.plantDays, use.useDays),
    heatingDesign: base.heatingDesign + use.heating - base.heating,
    coolingDesign: base.coolingDesign + use.cooling - base.cooling,
    buildingAir: base.buildingAir === base.outdoorAir ? use.outdoorAir : Math.min(base.buildingAir, use.outdoorAir),
    ...stated,
    cooling: Math.max(use.cooling, use.heating),
  };
}

export const withOwnValues = formula(
  citing('GEG § 21 (3); EnEV Anlage 2, zoning', 'text')('', 'Own profile', 'Individuelles Nutzungsprofil'),
  completed,
);
