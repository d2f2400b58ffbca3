import {
  blockedBy,
  constant,
  formula,
  given,
  toDegrees,
  type Monthly,
  type Part,
  type Quantity,
  type Surface,
  type SurfaceData,
} from '@baubilanz/kernel';
import { byMonth, inMonth } from '../months.js';
import type { Climate, Ring } from './climate.js';

type Azimuth = NonNullable<SurfaceData['azimuth']>;

const STEP = 45;
const IRRADIANCE = {
  symbol: 'I',
  unit: 'W/m²',
  clause: 'DIN V 4108-6 and ÖNORM B 8110-5, linear between the tabulated planes',
} as const;

function blend(from: Monthly, to: Monthly, share: number): Monthly {
  return byMonth((month) => inMonth(from, month) + (inMonth(to, month) - inMonth(from, month)) * share);
}

const betweenDirections = formula(
  {
    ...IRRADIANCE,
    en: 'Irradiance between two directions',
    de: 'Strahlungsintensität zwischen zwei Richtungen',
    expression: 'I₁ + (I₂ − I₁)·(azimuth mod 45°)/45°',
    evidence: 'secondary',
  },
  (from: Monthly, to: Monthly, azimuth: Azimuth) => blend(from, to, (toDegrees(azimuth) % STEP) / STEP),
);

const betweenTilts = formula(
  {
    ...IRRADIANCE,
    en: 'Irradiance between two tilts',
    de: 'Strahlungsintensität zwischen zwei Neigungen',
    expression: 'I₁ + (I₂ − I₁)·(β − β₁)/(β₂ − β₁)',
    evidence: 'reproduced',
  },
  (from: Monthly, to: Monthly, low: number, high: number, tilt: number) => blend(from, to, (tilt - low) / (high - low)),
);

function facing({ planes }: Ring, azimuth: Quantity<Azimuth>): Quantity<Monthly> {
  const position = toDegrees(azimuth.value ?? 0) / STEP;
  const from = planes[Math.floor(position) % planes.length];
  const to = planes[Math.ceil(position) % planes.length];
  if (!from || !to || azimuth.value === undefined) return blockedBy(azimuth);
  return from === to ? from : betweenDirections(from, to, azimuth);
}

/** Mean W/m² on a plane. A horizontal one needs no azimuth. */
export function irradianceAt({ rings }: Climate, azimuth: Quantity<Azimuth>, tilt: Quantity): Quantity<Monthly> {
  const degrees = tilt.value;
  if (degrees === undefined) return blockedBy(tilt, azimuth);
  const index = rings.findIndex((ring) => (ring.tilt.value ?? 0) >= degrees);
  const high = rings[index];
  if (!high) throw new Error(`the climate has no plane as steep as ${degrees}°`);
  const low = rings[index - 1];
  if (!low) return high.planes[0] ?? blockedBy();
  if (high.tilt.value === degrees) return facing(high, azimuth);
  return betweenTilts(facing(low, azimuth), facing(high, azimuth), low.tilt, high.tilt, tilt);
}

const byKind = (tilt: number): Quantity =>
  constant(
    {
      symbol: 'β',
      unit: '°',
      en: 'Tilt of this kind of surface',
      de: 'Neigung dieser Art von Fläche',
      clause: 'Building document, surfaces',
      evidence: 'text',
    },
    tilt,
  );
const UPRIGHT = byKind(90);
const FLAT = byKind(0);

export function tiltOf(surface: Surface): Quantity {
  if (surface.data.tilt !== undefined) return given(surface, 'tilt');
  return surface.tilt === 0 ? FLAT : UPRIGHT;
}

export function irradianceOn(climate: Climate, surface: Surface): Quantity<Monthly> {
  return irradianceAt(climate, given(surface as Part<SurfaceData>, 'azimuth'), tiltOf(surface));
}
