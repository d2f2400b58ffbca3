import * as z from 'zod/mini';
import { fraction, id, nonNegative, optionalIn, positive } from '../fields.js';
import { zones } from './zoning.js';

export const lighting = z.strictObject({
  id,
  zones,
  lamp: z.optional(
    z.enum([
      'incandescent',
      'halogen',
      'fluorescent',
      'compact-fluorescent',
      'metal-halide',
      'sodium',
      'mercury',
      'led-retrofit',
      'led',
    ]),
  ),
  ballast: z.optional(z.enum(['electronic', 'low-loss', 'conventional'])),
  distribution: z.optional(z.enum(['direct', 'direct-indirect', 'indirect'])),
  specificPower: optionalIn(z.number().check(z.gte(0), z.lte(200)), 'W/m²'),
  presenceControl: z.optional(z.boolean()),
  daylightControl: z.optional(z.enum(['manual', 'dimming', 'dimming-and-off'])),
  constantLight: z.optional(z.boolean()),
});

export const daylightOpeningFields = {
  lightTransmittance: optionalIn(fraction, '1'),
  lintel: optionalIn(positive, 'm'),
  sill: optionalIn(nonNegative, 'm'),
};
