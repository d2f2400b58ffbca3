import { cite, table, type LightingData, type Monthly } from '@baubilanz/kernel';
import type { Curve } from '@baubilanz/std-iso/internal';
import { definitionsOf } from '../../definitions.js';
import { curveOf, ROOM_INDICES } from './power.js';

const define = definitionsOf(4, 'daylight');

/** For low, medium and good daylight. */
export type ByClass<Value = number> = readonly [Value, Value, Value];
export type Facing = 'south' | 'east-west' | 'north' | 'roof';

const NEEDED_OUTDOORS = [0, 3.3, 5.5, 10, 13.6, 16.7, 25, 33.3, 50, 100, 400];

/**
 * The share of the light that the sky supplies, by the klx outdoors that would supply all of it. The published table
 * for flat rooflights falls on these two curves; beyond 33 klx they go on in inverse proportion.
 */
export const skySupply = table<'no sun' | 'sun', Curve>(
  'din18599.skySupply',
  define('C_TL,Vers', 'Supply by E_m/D', 'Versorgung nach E_m/D', 'fitted to a table for rooflights', 'unconfirmed'),
  {
    'no sun': curveOf(NEEDED_OUTDOORS, [100, 95, 92, 83, 75, 68, 52, 40, 27, 13, 3], 100),
    sun: curveOf(NEEDED_OUTDOORS, [100, 98, 96, 91, 88, 83, 69, 54, 36, 18, 4], 100),
  },
);

export const shadedSupply = table<'manual' | 'automatic', ByClass>(
  'din18599.shadedSupply',
  define('C_TL,Vers,SA', 'Supply behind a closed blind', 'Versorgung bei aktivem Sonnenschutz', '', 'secondary'),
  { manual: [0.1, 0.2, 0.3], automatic: [0.2, 0.43, 0.55] },
);

export interface Exposure {
  /** The share of the day's hours of use without sun on the glass. */
  readonly sunless: number;
  /** Each month's supply over the year's. */
  readonly months: Monthly;
}

const SIDEWAYS = [0.74, 0.92, 1.06, 1.16, 1.22, 1.24, 1.22, 1.16, 1.06, 0.93, 0.75, 0.54];

export const exposures = table<Facing, Exposure>(
  'din18599.exposures',
  define('t_rel,v_Monat', 'Daylight by direction', 'Tageslicht nach Orientierung', '', 'unconfirmed'),
  {
    south: { sunless: 0.67, months: [0.67, 0.89, 1.06, 1.18, 1.25, 1.28, 1.26, 1.2, 1.08, 0.92, 0.72, 0.46] },
    'east-west': { sunless: 0.8, months: SIDEWAYS },
    north: { sunless: 1, months: [0.85, 0.97, 1.06, 1.12, 1.16, 1.17, 1.15, 1.11, 1.04, 0.94, 0.81, 0.66] },
    roof: { sunless: 0.61, months: SIDEWAYS },
  },
);

const byLux = (...percent: number[]): Curve => curveOf([300, 500, 750], percent, 100);

export const daylightControls = table<NonNullable<LightingData['daylightControl']>, ByClass<Curve>>(
  'din18599.daylightControls',
  define('C_TL,kon', 'Use that a control makes of daylight', 'Wirkung der Tageslichtkontrolle', '', 'secondary'),
  {
    manual: [byLux(50, 47, 44), byLux(55, 52, 49), byLux(60, 57, 54)],
    dimming: [byLux(65, 70, 73), byLux(70, 73, 75), byLux(73, 75, 76)],
    'dimming-and-off': [byLux(71, 74, 76), byLux(77, 78, 79), byLux(81, 81, 81)],
  },
);

/** By room index, for a square shaft with upright sides, a quarter as high as wide. */
export const rooflightUtilances = table<'shaft', Curve>(
  'din18599.rooflightUtilances',
  define('η_R', 'Utilance of rooflights', 'Raumwirkungsgrad von Oberlichtern', '', 'secondary'),
  { shaft: curveOf(ROOM_INDICES, [38, 44, 50, 53, 56, 64, 69, 77, 81, 85, 90, 92], 100) },
);

export const daylightFactors = table(
  'din18599.daylightFactors',
  define('k', 'Factor on daylight', 'Faktor auf das Tageslicht', '', 'unconfirmed'),
  {
    obstruction: cite(0.9, 'text', 'GEG § 25 (6); EnEV Anlage 2 Tabelle 3'),
    'dirt and incidence': 0.9 * 0.85,
    'bright horizon': cite(1.4, 'unconfirmed', 'fitted to the supply factors of EN 15193:2007 at 50° north'),
  },
);

export const DAYLIGHT_TABLES = {
  skySupply,
  shadedSupply,
  exposures,
  daylightControls,
  rooflightUtilances,
  daylightFactors,
};
