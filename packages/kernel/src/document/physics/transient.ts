import * as z from 'zod/mini';
import { field, fraction, nonNegative, optionalIn, positive } from '../fields.js';
import { pairs, temperature } from './transient-layer.js';

export { transientLayerFields } from './transient-layer.js';

const flux = z.number().check(z.gte(0), z.lte(1e7));
const refinement = z.int().check(z.gte(1), z.lte(64));
const timeline = pairs(100_000);
const period = field(positive, 'min', 'Length of one full cycle', 'Länge einer vollen Periode');
const duration = optionalIn(positive, 'min');

const sine = z.strictObject({
  amplitude: field(z.number().check(z.gte(0), z.lte(1500)), 'K', 'Half the swing', 'Halbe Schwankung'),
  period,
  peakAt: optionalIn(nonNegative, 'min'),
});

const temperatureHistory = z.strictObject({
  constant: optionalIn(temperature, '°C'),
  points: optionalIn(timeline, '°C'),
  sines: z.optional(z.array(sine).check(z.minLength(1), z.maxLength(2))),
  fire: z.optional(z.enum(['iso', 'hydrocarbon', 'hcm', 'rws', 'rabt-rail', 'rabt-road'])),
  cooling: z.optional(z.boolean()),
  base: optionalIn(temperature, '°C'),
  duration,
});

const radiationHistory = z.strictObject({
  constant: optionalIn(flux, 'W/m²'),
  points: optionalIn(timeline, 'W/m²'),
  halfSine: z.optional(
    z.strictObject({ peak: field(flux, 'W/m²', 'Highest irradiance', 'Höchste Bestrahlungsstärke'), period }),
  ),
  duration,
});

const side = z.strictObject({
  air: z.optional(temperatureHistory),
  coefficient: optionalIn(nonNegative, 'W/(m²·K)'),
  emissivity: optionalIn(fraction, '1'),
  surroundings: optionalIn(temperature, '°C'),
  radiation: z.optional(radiationHistory),
  absorptance: optionalIn(fraction, '1'),
  surface: z.optional(temperatureHistory),
  adiabatic: z.optional(z.literal(true)),
});

const transient = z.strictObject({
  duration: field(positive, 'min', 'Length of the run', 'Dauer der Berechnung'),
  every: optionalIn(positive, 'min'),
  times: optionalIn(z.array(positive).check(z.minLength(1), z.maxLength(200)), 'min'),
  depths: optionalIn(z.array(nonNegative).check(z.minLength(1), z.maxLength(200)), 'm'),
  startTemperature: optionalIn(temperature, '°C'),
  steadyStart: z.optional(z.boolean()),
  inside: field(side, '', 'What acts on the first layer', 'Was auf die erste Schicht wirkt'),
  outside: field(side, '', 'What acts on the last layer', 'Was auf die letzte Schicht wirkt'),
  stresses: z.optional(
    z.strictObject({
      reference: optionalIn(nonNegative, 'm'),
    }),
  ),
  refine: z.optional(
    z.strictObject({
      grid: optionalIn(refinement, '1'),
      step: optionalIn(refinement, '1'),
    }),
  ),
});

export const transientComponentFields = {
  transient: z.optional(transient),
};
