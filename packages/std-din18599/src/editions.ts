import { cite, constant, fixed, provide, token, type Binding, type Quantity, type Token } from '@baubilanz/kernel';
import { referenceClimate, tabulatedGroundFactor } from '@baubilanz/std-din4108/internal';
import { useChanges2007, useChanges2011, useChanges2025 } from './non-residential/use/editions.js';
import { demandControls } from './zone/air.js';
import { profiles, PROFILES, type Profile } from './zone/profile.js';
import { glassFactors } from './zone/sun.js';
import { groundFactor } from './zone/transmission.js';

/** Joined to the results, so that they say which edition they follow and how well it is known. */
export const standardEdition: Token<Quantity<string>> = token('din18599.edition');

const EDITION = { symbol: '', unit: '' };

export const edition2018 = fixed(
  standardEdition,
  constant(
    {
      ...EDITION,
      en: 'Edition of the standard',
      de: 'Ausgabe der Norm',
      clause: 'DIN V 18599:2018-09',
      evidence: 'reproduced',
    },
    '2018-09',
  ),
);

function carriedOver(clause: string, known: { en: string; de: string }): Binding {
  return fixed(
    standardEdition,
    constant(
      {
        ...EDITION,
        clause,
        evidence: 'unconfirmed',
        en: `All but ${known.en} is carried over from the edition of 2018`,
        de: `Alles außer ${known.de} ist aus der Ausgabe 2018 übernommen`,
      },
      clause,
    ),
  );
}

function recalledProfiles(clause: string, house: Partial<Profile>, flats: Partial<Profile>): Binding {
  return profiles.amend({
    house: cite({ ...PROFILES.house, ...house }, 'unconfirmed', clause),
    flats: cite({ ...PROFILES.flats, ...flats }, 'unconfirmed', clause),
  });
}

const olderGroundTable = provide(groundFactor, { tabulatedGroundFactor }, (needs) => needs.tabulatedGroundFactor);

/** An edition of a law adds one of these lists to calculate by another edition of the standard. */
export const changes2025: readonly Binding[] = [
  carriedOver('DIN/TS 18599:2025-10', {
    en: 'use and, for dwellings, the soiling of glass and demand control',
    de: 'Nutzung und, bei Wohnungen, Verschmutzung des Glases und Bedarfsführung',
  }),
  demandControls.amend({ 'room by room': cite(0.1, 'secondary', 'DIN/TS 18599-10:2025-10, dwellings') }),
  glassFactors.amend({ soiling: cite(0.95, 'secondary', 'DIN/TS 18599-2:2025-10, solar gains') }),
  ...useChanges2025,
];

export const changes2011: readonly Binding[] = [
  carriedOver('DIN V 18599:2011-12', {
    en: 'use, LED lamps and ground factors',
    de: 'Nutzung, LED-Lampen und Erdreichfaktoren',
  }),
  recalledProfiles('DIN V 18599-10:2011-12, dwellings', { hotWater: 11 }, { hotWater: 15 }),
  olderGroundTable,
  ...useChanges2011,
];

export const changes2007: readonly Binding[] = [
  carriedOver('DIN V 18599:2007-02', {
    en: 'climate, use, LED lamps and ground factors',
    de: 'Klima, Nutzung, LED-Lampen und Erdreichfaktoren',
  }),
  recalledProfiles('DIN V 18599-10:2007-02, dwellings', { hotWater: 12, gains: 50 }, { hotWater: 16, gains: 100 }),
  olderGroundTable,
  referenceClimate,
  ...useChanges2007,
];
