import * as z from 'zod/mini';
import { field, optionalIn, text } from './fields.js';

const energies = z.array(z.number().check(z.gte(0), z.lte(400))).check(z.length(12));
const on = (en: string, de: string): typeof energies =>
  field(energies, 'kWh/m²', `Monthly irradiation, ${en}`, `Monatliche Strahlungssumme, ${de}`);

export const climate = z.strictObject({
  file: z.optional(text),
  region: z.optional(text),
  designTemperature: optionalIn(z.number().check(z.gte(-50), z.lte(10)), '°C'),
  temperature: optionalIn(z.array(z.number().check(z.gte(-40), z.lte(40))).check(z.length(12)), '°C'),
  irradiation: z.optional(
    z.strictObject({
      horizontal: on('horizontal', 'horizontal'),
      N: on('upright, north', 'senkrecht, Nord'),
      NE: on('upright, north-east', 'senkrecht, Nordost'),
      E: on('upright, east', 'senkrecht, Ost'),
      SE: on('upright, south-east', 'senkrecht, Südost'),
      S: on('upright, south', 'senkrecht, Süd'),
      SW: z.optional(on('upright, south-west', 'senkrecht, Südwest')),
      W: z.optional(on('upright, west', 'senkrecht, West')),
      NW: z.optional(on('upright, north-west', 'senkrecht, Nordwest')),
    }),
  ),
});
