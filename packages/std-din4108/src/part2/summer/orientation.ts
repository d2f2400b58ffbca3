import {
  branch,
  constant,
  formula,
  given,
  toDegrees,
  type Formula,
  type Interpretation,
  type Quantity,
  type Surface,
  type SurfaceData,
} from '@baubilanz/kernel';
import { tiltOf } from '@baubilanz/std-iso/internal';
import type { Source } from '../definitions.js';
import type { Setting } from './setting.js';

export type Azimuth = NonNullable<SurfaceData['azimuth']>;

/** `beside-north` is north-east or north-west; `tilted` is 60° or flatter, whichever way it faces. */
export type Aspect = 'tilted' | 'north' | 'beside-north' | 'sunny';

export const STEEP_ABOVE = 60;
export const HALF_SECTOR = 22.5;

export const northEastAndWest: Interpretation<'sectors' | 'points'> = {
  id: 'summer-north-east-and-west',
  clause: 'DIN 4108-2, tables 6 and 8',
  options: ['sectors', 'points'],
  en: 'North-east and north-west reach 22.5° to either side, as the directions of table 7 do, or they lie at exactly 45° from north.',
  de: 'Nordost und Nordwest reichen 22,5° nach beiden Seiten, wie die Richtungen der Tabelle 7, oder sie liegen genau 45° neben Nord.',
};

/** From 0° to 180°. */
export function angleBetween(first: Azimuth, second: Azimuth): number {
  const turn = Math.abs(toDegrees(first) - toDegrees(second));
  return Math.min(turn, 360 - turn);
}

export function aspectRule(source: Source): (surface: Surface, setting: Setting) => Quantity<Aspect> {
  const definition = source('tables 6 and 8')('', 'Aspect of the window', 'Neigung und Orientierung des Fensters');
  const TILTED = constant<Aspect>(definition, 'tilted');
  const facing = (northBelow: number, beside: (fromNorth: number) => boolean): Formula<[Azimuth], Aspect> =>
    formula(definition, (azimuth: Azimuth): Aspect => {
      const fromNorth = angleBetween(azimuth, 0);
      if (fromNorth < northBelow) return 'north';
      return beside(fromNorth) ? 'beside-north' : 'sunny';
    });
  const readings = {
    sectors: facing(HALF_SECTOR, (fromNorth) => fromNorth < 45 + HALF_SECTOR),
    points: facing(45, (fromNorth) => fromNorth === 45),
  };

  return (surface, setting) =>
    branch(tiltOf(surface), (tilt) => {
      if (tilt <= STEEP_ABOVE) return TILTED;
      const azimuth = given(surface, 'azimuth');
      const usual = readings.sectors(azimuth);
      if (usual.value === readings.points(azimuth).value) return usual;
      return readings[setting.interpret(northEastAndWest)](azimuth);
    });
}
