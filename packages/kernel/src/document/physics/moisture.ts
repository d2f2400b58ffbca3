import * as z from 'zod/mini';
import { field, optionalIn, text } from '../fields.js';

const temperature = z.number().check(z.gte(-50), z.lte(100));
// Above 1, so that a fraction is not taken for a percentage.
const humidity = z.number().check(z.gt(1), z.lte(100));
const hours = z.number().check(z.gte(0), z.lte(1e6));

const air = z.strictObject({
  temperature: field(temperature, '°C', 'Air temperature', 'Lufttemperatur'),
  humidity: field(humidity, '%', 'Relative humidity in per cent', 'Relative Luftfeuchte in Prozent'),
});
const sides = {
  inside: field(air, '', 'Inside air', 'Raumluft'),
  outside: field(air, '', 'Outside air', 'Außenluft'),
};

const airByMonth = z.strictObject({
  temperature: field(
    z.array(temperature).check(z.length(12)),
    '°C',
    'Mean air temperatures from January',
    'Mittlere Lufttemperaturen ab Januar',
  ),
  humidity: field(
    z.array(humidity).check(z.length(12)),
    '%',
    'Mean relative humidities from January',
    'Mittlere relative Luftfeuchten ab Januar',
  ),
});

const months = z.strictObject({
  outside: field(airByMonth, '', 'Outside air', 'Außenluft'),
  inside: z.optional(airByMonth),
  humidityClass: optionalIn(z.literal([1, 2, 3, 4, 5]), '1'),
  occupancy: z.optional(z.enum(['normal', 'high'])),
  skyCooling: optionalIn(z.number().check(z.gte(0), z.lte(10)), 'K'),
});

export const moistureConstructionFields = {
  covering: z.optional(z.enum(['green', 'gravel', 'paving', 'decking', 'metal'])),
  coolSurface: z.optional(z.boolean()),
  roomClimate: z.optional(z.enum(['ordinary', 'humid', 'cooled'])),
};

export const moistureComponentFields = {
  conditions: z.optional(z.strictObject({ ...sides, hours: optionalIn(hours, 'h') })),
  periods: z.optional(
    z
      .array(
        z.strictObject({
          name: z.optional(text),
          ...sides,
          hours: field(hours, 'h', 'Duration', 'Dauer'),
        }),
      )
      .check(z.minLength(1), z.maxLength(400)),
  ),
  months: z.optional(months),
};
