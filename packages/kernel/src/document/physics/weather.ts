import * as z from 'zod/mini';
import { optionalIn, text } from '../fields.js';

const hourly = (least: number, most: number): z.ZodMiniArray<z.ZodMiniNumber> =>
  z.array(z.number().check(z.gte(least), z.lte(most))).check(z.length(8760));

const weather = z.strictObject({
  file: z.optional(text),
  region: optionalIn(z.int().check(z.gte(1), z.lte(15)), '1'),
  kind: z.optional(z.enum(['mean', 'extreme', 'future', 'adjusted'])),
  latitude: optionalIn(z.number().check(z.gte(-90), z.lte(90)), '°'),
  longitude: optionalIn(z.number().check(z.gte(-180), z.lte(180)), '°'),
  clock: optionalIn(z.union([z.enum(['solar']), z.number().check(z.gte(-12), z.lte(14))]), 'h'),
  temperature: optionalIn(hourly(-60, 60), '°C'),
  direct: optionalIn(hourly(0, 1400), 'W/m²'),
  diffuse: optionalIn(hourly(0, 1400), 'W/m²'),
  skyRadiation: optionalIn(hourly(0, 700), 'W/m²'),
});

export const weatherSiteFields = {
  weather: z.optional(weather),
  summerTemperature: optionalIn(z.number().check(z.gte(0), z.lte(35)), '°C'),
};
