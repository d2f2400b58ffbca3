import { cite, table } from '@baubilanz/kernel';
import { definitionsOf } from '../definitions.js';

export interface Profile {
  /** °C */
  readonly heating: number;
  readonly cooling: number;
  /** Hours a day of reduced heating, and the most that the temperature may fall in K. */
  readonly reducedHours: number;
  readonly reduction: number;
  readonly night: 'shut-down' | 'set-back';
  /** The share of the area that is heated only by its neighbours. */
  readonly partlyHeated: number;
  /** Internal gains and household electricity, in Wh/(m²·d). */
  readonly gains: number;
  readonly electricity: number;
  /** 1/h, without demand control. */
  readonly airChange: number;
  /** kWh/(m²·a); left out, it follows from the size of the dwellings. */
  readonly hotWater?: number;
}

export type ProfileName = 'house' | 'flats';

const DWELLING = { heating: 20, cooling: 25, reducedHours: 7, reduction: 4, electricity: 63, airChange: 0.5 };

export const PROFILES: Readonly<Record<ProfileName, Profile>> = {
  house: { ...DWELLING, night: 'shut-down', partlyHeated: 0.25, gains: 45 },
  flats: { ...DWELLING, night: 'set-back', partlyHeated: 0.15, gains: 90 },
};

export const profiles = table<ProfileName, Profile>(
  'din18599.profiles',
  definitionsOf(10, 'dwellings')('', 'Usage profile', 'Nutzungsprofil'),
  { house: PROFILES.house, flats: cite(PROFILES.flats, 'secondary') },
);

/** The shift of the set point in K, and the factor on the saving at night. */
export type Automation = readonly [shift: number, adaptation: number];

export const automationClasses = table<'A' | 'B' | 'C' | 'D', Automation>(
  'din18599.automationClasses',
  definitionsOf(11, 'dwellings')(
    'Δθ_EMS,f_adapt',
    'Effect of the automation',
    'Wirkung der Automation',
    '',
    'secondary',
  ),
  { A: [-1, 1.35], B: [-0.5, 1.35], C: cite<Automation>([0, 1], 'reproduced'), D: [0, 1] },
);
