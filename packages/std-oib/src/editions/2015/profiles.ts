import { cite, table } from '@baubilanz/kernel';
import {
  ALWAYS,
  DAILY,
  PROFILE,
  profiles,
  SHOPPING_DAYS,
  WORKDAYS,
  type Profile,
  type ProfileName,
} from '../../building/profiles.js';

const HOURS_A_YEAR = 8760;

/** Electricity is half of the mean internal gains all year, on the gross floor area. */
function profile(
  airChange: number,
  gains: number,
  coolingGains: number,
  hotWater: number,
  lighting: number,
  times: Pick<Profile, 'days' | 'hours' | 'heatingHours'>,
): Profile {
  const electricity = (0.5 * ((gains + coolingGains) / 2) * HOURS_A_YEAR) / 1000;
  return { indoors: 20, airChange, gains, coolingGains, hotWater, electricity, lighting, ...times };
}

const dwelling = profile(0.4, 3.75, 3.75, 35, 0, ALWAYS);
const workdays = { ...DAILY, days: WORKDAYS };

export const PROFILES_2015: Readonly<Record<ProfileName, Profile>> = {
  house: dwelling,
  flats: dwelling,
  'large flats': dwelling,
  office: profile(1.2, 3.75, 7.5, 17.5, 32.2, workdays),
  school: profile(1.2, 3.75, 7.5, 17.5, 24.8, workdays),
  hospital: profile(2, 7.5, 11.25, 70, 82.3, ALWAYS),
  'care-home': profile(1, 3.75, 7.5, 70, 50.7, ALWAYS),
  hotel: profile(1.2, 7.5, 7.5, 35, 65.1, DAILY),
  restaurant: profile(2, 7.5, 15, 17.5, 27.1, DAILY),
  events: profile(1.8, 7.5, 15, 35, 27.1, { ...DAILY, hours: 7, heatingHours: 9 }),
  sports: profile(3, 7.5, 7.5, 70, 37.9, DAILY),
  pool: { ...profile(3, 7.5, 15, 210, 37.9, DAILY), indoors: 28 },
  retail: profile(1.8, 3.75, 7.5, 17.5, 70.6, { ...DAILY, days: SHOPPING_DAYS }),
};

// Certificates print dwellings and offices in full, and parts of schools and pools. The rest is from general knowledge.
export const profiles2015 = table<ProfileName, Profile>(
  profiles.id,
  { ...PROFILE, evidence: 'unconfirmed' },
  {
    ...PROFILES_2015,
    house: cite(dwelling, 'reproduced'),
    flats: cite(dwelling, 'reproduced'),
    'large flats': cite(dwelling, 'reproduced'),
    office: cite(PROFILES_2015.office, 'reproduced'),
  },
);
