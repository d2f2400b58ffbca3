import { cite, table } from '@baubilanz/kernel';
import { ALWAYS, PROFILE, profiles, type Profile, type ProfileName } from '../../building/profiles.js';
import { PROFILES_2015 } from '../2015/profiles.js';

// Offices, schools and event venues all print 0.8 of the lighting benchmark of 2015.
function changed(name: ProfileName, changes: Partial<Profile> = {}): Profile {
  const before = PROFILES_2015[name];
  return { ...before, indoors: 22, lighting: 0.8 * before.lighting, ...changes };
}

const flats = changed('flats', {
  airChange: 0.38,
  gains: 4.0625,
  coolingGains: 4.0625,
  hotWater: 28,
  electricity: 22.78,
});

/** Of categories 6 to 9, 11 and 12 we know only fragments, so the other figures are those of 2015. */
export const PROFILES_2019: Readonly<Record<ProfileName, Profile>> = {
  house: changed('house', { airChange: 0.28, gains: 2.6875, coolingGains: 2.6875, hotWater: 21, electricity: 13.89 }),
  flats,
  'large flats': flats,
  office: changed('office', {
    airChange: 1.05,
    gains: 2.95,
    coolingGains: 5.85,
    hotWater: 9,
    electricity: 16.96,
    lighting: 25.76,
  }),
  // Certificates print hot water, electricity and lighting. The recalled air change and gains give their heating
  // demand; nothing checks the gains of the cooling case.
  school: changed('school', { airChange: 1.15, gains: 2.25, coolingGains: 3.75, hotWater: 10, electricity: 2.1 }),
  hospital: changed('hospital', { hotWater: 43 }),
  // The equipment's share of the mean gains, 0.36 here, gives the electricity, as it does for event venues.
  'care-home': changed('care-home', { airChange: 0.7, gains: 4, coolingGains: 8, hotWater: 62, electricity: 18.92 }),
  // Punkt 7 of the 2023 text counts hotels among the buildings in use for 24 hours.
  hotel: changed('hotel', { ...ALWAYS, airChange: 0.65 }),
  restaurant: changed('restaurant'),
  events: changed('events', { airChange: 2.3, gains: 5.15, coolingGains: 10.3, hotWater: 32, electricity: 2.03 }),
  sports: changed('sports'),
  pool: changed('sports'),
  retail: changed('retail'),
};

// For three to nine dwellings the hot water and electricity are taken to be those of ten and more. They reach no
// heating demand, so the final energy carries the mark.
export const profiles2019 = table<ProfileName, Profile>(
  profiles.id,
  { ...PROFILE, evidence: 'unconfirmed' },
  {
    ...PROFILES_2019,
    house: cite(PROFILES_2019.house, 'reproduced'),
    flats: cite(flats, 'secondary'),
    'large flats': cite(flats, 'secondary'),
    office: cite(PROFILES_2019.office, 'reproduced'),
    events: cite(PROFILES_2019.events, 'secondary'),
  },
);
