import { child, formula, given, type Part, type Quantity } from '@baubilanz/kernel';

/** In °C and Pa. */
export interface Air {
  readonly temperature: number;
  readonly pressure: number;
}

export interface Airs {
  readonly inside: Air;
  readonly outside: Air;
}

/** As a document states it, in °C and %. */
export type StatedAirs = Readonly<Record<keyof Airs, { readonly temperature: number; readonly humidity: number }>>;

const AT_FREEZING = 610.5;
const OVER_WATER = { slope: 17.269, offset: 237.3 };
const OVER_ICE = { slope: 21.875, offset: 265.5 };

/** In Pa, over ice below 0 °C (ISO 13788, annex E). */
export function saturationPressure(temperature: number): number {
  const { slope, offset } = temperature < 0 ? OVER_ICE : OVER_WATER;
  return AT_FREEZING * Math.exp((slope * temperature) / (offset + temperature));
}

/** The temperature at which a vapour pressure in Pa saturates the air. */
export function dewPoint(pressure: number): number {
  const exponent = Math.log(pressure / AT_FREEZING);
  const { slope, offset } = exponent < 0 ? OVER_ICE : OVER_WATER;
  return (offset * exponent) / (slope - exponent);
}

/** g of water per kg of dry air at equal partial pressures. */
const WATER_PER_AIR = 622;

/** In g/kg of dry air, from the pressures of the vapour and of the moist air. */
export function humidityRatio(vapour: number, pressure: number): number {
  return (WATER_PER_AIR * vapour) / (pressure - vapour);
}

/** The inverse of `humidityRatio`. */
export function vapourPressure(ratio: number, pressure: number): number {
  return (pressure * ratio) / (WATER_PER_AIR + ratio);
}

/** In %, and 100 where the vapour would condense. */
export function relativeHumidity(pressure: number, temperature: number): number {
  return Math.min(100, (100 * pressure) / saturationPressure(temperature));
}

export function airAt(temperature: number, humidity: number): Air {
  return { temperature, pressure: (humidity / 100) * saturationPressure(temperature) };
}

export const AIRS = {
  symbol: 'θ, p',
  unit: '',
  en: 'Temperature and vapour pressure on both sides',
  de: 'Temperatur und Dampfdruck auf beiden Seiten',
} as const;

const ofHumidities = formula(
  { ...AIRS, expression: 'p = φ·p_sat(θ)', clause: 'ISO 13788, annex E', evidence: 'reproduced' },
  (inside: number, insideHumidity: number, outside: number, outsideHumidity: number): Airs => ({
    inside: airAt(inside, insideHumidity),
    outside: airAt(outside, outsideHumidity),
  }),
);

export function statedAirs(stated: Part<StatedAirs>): Quantity<Airs> {
  const [inside, outside] = [child(stated, 'inside'), child(stated, 'outside')];
  return ofHumidities(
    given(inside, 'temperature'),
    given(inside, 'humidity'),
    given(outside, 'temperature'),
    given(outside, 'humidity'),
  );
}
