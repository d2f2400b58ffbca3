import {
  because,
  child,
  constant,
  formula,
  given,
  table,
  toDegrees,
  type Monthly,
  type Quantity,
  type Scope,
  type Supplied,
  type SurfaceData,
} from '@baubilanz/kernel';
import { blindFactor, reductionFactors } from '@baubilanz/std-din4108/internal';
import { byMonth, inMonth, tiltOf, type Aperture, type Climate } from '@baubilanz/std-iso/internal';
import { definitionsOf, monthly } from '../../definitions.js';
import { fixedShading, GLASS_NEEDS, sunThrough } from '../../zone/sun.js';
import { perishable } from '../perishable.js';
import type { ByDay } from './days.js';

const define = definitionsOf(2, 'movable shading');

export type Azimuth = NonNullable<SurfaceData['azimuth']>;

/** On upright planes to the north, north-east or -west, east or west, south-east or -west and south; and on a flat one. */
export type ByPlane = readonly [number, number, number, number, number, flat: number];

export function onPlane(row: ByPlane, tilt: number, azimuth: Azimuth = 0): number {
  const degrees = toDegrees(azimuth) % 360;
  const steps = Math.min(degrees, 360 - degrees) / 45;
  const [from = NaN, to = NaN] = [row[Math.floor(steps)], row[Math.ceil(steps)]];
  return row[5] + ((from + (to - from) * (steps % 1) - row[5]) * tilt) / 90;
}

/** The inputs of `onPlane`. A flat plane needs no azimuth. */
export function planeOf({ element: { surface } }: Aperture): [tilt: Quantity, azimuth?: Quantity<Azimuth>] {
  return surface.tilt === 0 ? [tiltOf(surface)] : [tiltOf(surface), given(surface, 'azimuth')];
}

const ACTIVATION = ['a', 'Share of the sun that meets a closed blind', 'Aktivierung des Sonnenschutzes'] as const;

export const blindActivations = table<`${'manual' | 'automatic'}, ${'winter' | 'summer'}`, ByPlane>(
  'din18599.blindActivations',
  define(...ACTIVATION, '', 'unconfirmed'),
  {
    'manual, winter': [0, 0, 0.34, 0.63, 0.71, 0.24],
    'manual, summer': [0, 0.13, 0.39, 0.56, 0.67, 0.74],
    'automatic, winter': [0, 0.03, 0.45, 0.71, 0.77, 0.42],
    'automatic, summer': [0.1, 0.49, 0.7, 0.77, 0.79, 0.86],
  },
);

const activation = formula(
  define(...ACTIVATION, 'summer from April to September; linear in azimuth and tilt', 'secondary'),
  (winter: ByPlane, summer: ByPlane, tilt: number, azimuth?: Azimuth) => {
    const [low, high] = [onPlane(winter, tilt, azimuth), onPlane(summer, tilt, azimuth)];
    return byMonth((month) => (month >= 3 && month < 9 ? high : low));
  },
);
const BEHIND = ['Q_S,tr kWh/a', 'Sun through a shaded window', 'Sonne durch ein Fenster mit Sonnenschutz'] as const;
const behindMovable = formula(
  define(...BEHIND, 'Q_S,tr·min(a·F_C + 1 − a, F_S)/F_S', 'unconfirmed'),
  (sun: Monthly, closed: Monthly, factor: number, shading: number) =>
    byMonth((month) => {
      const passed = 1 - inMonth(closed, month) * (1 - factor);
      return inMonth(sun, month) * (passed < shading ? passed / shading : 1);
    }),
);
const behindFixed = monthly(
  define(...BEHIND, 'Q_S,tr·F_C', 'secondary'),
  (sun: number, factor: number) => sun * factor,
);
const BY_HAND = constant<'manual' | 'automatic' | 'permanent'>(
  define('', 'Closed by hand', 'Von Hand bedient', '', 'secondary'),
  'manual',
);

export const WINDOW_NEEDS = { ...GLASS_NEEDS, reductionFactors, blindActivations };

/** The sun in kWh is that of whole months, as if all their days were of one kind. */
export interface Window extends ByDay<Monthly> {
  readonly aperture: Aperture;
  /** F_S, F_w and F_V. */
  readonly factors: readonly [Quantity, Quantity, Quantity];
  readonly blind?: { readonly factor: Quantity; readonly fixed: boolean };
}

export function windowOf(
  aperture: Aperture,
  climate: Climate,
  needs: Supplied<typeof WINDOW_NEEDS>,
  scope: Scope,
): Window {
  const { opening, element } = aperture;
  const { rows } = needs.glassFactors;
  const factors = [fixedShading(aperture, needs), rows.incidence, rows['soiling, non-residential']] as const;
  const bare = sunThrough(aperture, climate, ...factors);
  if (!opening.data.blind) return perishable({ aperture, factors, use: bare, idle: bare });

  const factor = blindFactor({ opening, surface: element.surface }, needs.reductionFactors, scope);
  const blind = child(opening, 'blind');
  const control = blind.data?.kind === 'canopy' ? given(blind, 'kind') : given(blind, 'control', BY_HAND);
  const moved = control.value === 'manual' || control.value === 'automatic' ? control.value : undefined;
  const shaded = { aperture, factors, blind: { factor, fixed: !moved } };
  if (!moved) {
    const always = because(behindFixed(bare, factor), control).about(element.id);
    return perishable({ ...shaded, use: always, idle: always });
  }
  const seasons = needs.blindActivations.rows;
  const closed = because(
    activation(seasons[`${moved}, winter`], seasons[`${moved}, summer`], ...planeOf(aperture)),
    control,
  );
  const use = behindMovable(bare, closed, factor, factors[0]).about(element.id);
  // Nobody is there to close a blind by hand.
  return perishable({ ...shaded, use, idle: moved === 'manual' ? bare : use });
}
