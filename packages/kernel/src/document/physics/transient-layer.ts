import * as z from 'zod/mini';
import { field, fraction, nonNegative, optionalIn, positive } from '../fields.js';

export const temperature = z.number().check(z.gte(-200), z.lte(3000));
export const pairs = (most: number): z.ZodMiniArray<z.ZodMiniArray<z.ZodMiniNumber>> =>
  z.array(z.array(z.number()).check(z.length(2))).check(z.minLength(1), z.maxLength(most));
const curve = pairs(200);

const byTemperature = z.strictObject({
  conductivity: optionalIn(curve, 'W/(m·K)'),
  specificHeat: optionalIn(curve, 'J/(kg·K)'),
  modulus: optionalIn(curve, 'N/mm²'),
  expansion: optionalIn(curve, '1/K'),
  strength: optionalIn(curve, 'N/mm²'),
});

const concrete = z.strictObject({
  conductivity: field(
    z.enum(['lower', 'upper']),
    '',
    'Limit of its conductivity; the national annex chooses',
    'Grenze seiner Wärmeleitfähigkeit; der nationale Anhang wählt',
  ),
  aggregate: z.optional(z.enum(['siliceous', 'calcareous'])),
  modulus: optionalIn(positive, 'N/mm²'),
  strength: optionalIn(z.number().check(z.gte(1), z.lte(50)), 'N/mm²'),
});

const cavity = z.strictObject({
  emissivities: field(
    z.array(z.number().check(z.gte(0.01), z.lte(1))).check(z.length(2)),
    '1',
    'Emissivities of its two faces',
    'Emissionsgrade seiner beiden Flächen',
  ),
  coefficient: optionalIn(nonNegative, 'W/(m²·K)'),
});

export const transientLayerFields = {
  byTemperature: z.optional(byTemperature),
  concrete: z.optional(concrete),
  waterContent: optionalIn(fraction, 'kg/kg'),
  wet: z.optional(z.boolean()),
  cavity: z.optional(cavity),
  startTemperature: optionalIn(temperature, '°C'),
};
