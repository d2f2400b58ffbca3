import {
  because,
  branch,
  child,
  constant,
  formula,
  gap,
  given,
  pathOf,
  type Building,
  type Quantity,
} from '@baubilanz/kernel';
import { givenHourly, type Hourly, type Weather } from '@baubilanz/std-iso/internal';
import { CURRENT } from '../definitions.js';
import type { Region } from '../summer/setting.js';
import * as say from './messages.js';
import { TEST_YEARS } from './tables.js';

/** The weather as a figure, which shows in an explanation without its series. */
export class Year {
  readonly hours: number;
  readonly #weather: Weather;

  constructor(weather: Weather) {
    this.hours = weather.temperature.length;
    this.#weather = weather;
  }

  get weather(): Weather {
    return this.#weather;
  }
}

type Place = Pick<Weather, 'latitude' | 'clock'>;

const define = CURRENT('8.4.2 c');
const PLACE = define('', 'Place and clock of the weather', 'Ort und Zeitbasis des Wetters');
const inSolarTime = formula(PLACE, (latitude: number): Place => ({ latitude }));
const inZoneTime = formula(PLACE, (latitude: number, longitude: number, utcOffset: number | string): Place => ({
  latitude,
  clock: { longitude, utcOffset: Number(utcOffset) },
}));
const year = formula(
  define('', 'Hourly weather', 'Stündliches Wetter'),
  (place: Place, temperature: Hourly, direct: Hourly, diffuse: Hourly, ...sky: Hourly[]) =>
    new Year({
      ...place,
      temperature: temperature.values,
      direct: direct.values,
      diffuse: diffuse.values,
      skyRadiation: sky[0]?.values,
    }),
);
const PRESCRIBED = constant(
  define('', 'The weather is the prescribed year', 'Das Wetter ist das vorgeschriebene Jahr'),
  true,
);

export function yearOf({ site }: Building): Quantity<Year> {
  const weather = child(site, 'weather');
  if (weather.data?.file !== undefined && !weather.data.temperature)
    return gap(say.fileNotRead(pathOf(weather, 'file')));
  const [latitude, clock] = [given(weather, 'latitude'), given(weather, 'clock')];
  const place = branch(clock, (time) =>
    time === 'solar' ? inSolarTime(latitude) : inZoneTime(latitude, given(weather, 'longitude'), clock),
  );
  const [temperature, direct] = [givenHourly(weather, 'temperature'), givenHourly(weather, 'direct')];
  const sky = weather.data?.skyRadiation ? [givenHourly(weather, 'skyRadiation')] : [];
  return year(place, temperature, direct, givenHourly(weather, 'diffuse'), ...sky);
}

/** Missing, with the reason, unless the weather is the one that the standard asks for. */
export function isPrescribed({ site }: Building, region: Quantity<Region>): Quantity<boolean> {
  const weather = child(site, 'weather');
  const [own, kind] = [given(weather, 'region'), given(weather, 'kind')];
  return branch(TEST_YEARS.at(region), (wanted) => {
    if (own.value === undefined || kind.value !== 'mean') return gap(say.otherYear(weather.path, wanted));
    if (own.value !== wanted) return gap(say.otherRegion(weather.path, own.value, region.value ?? '', wanted));
    return because(PRESCRIBED, own, kind);
  });
}
