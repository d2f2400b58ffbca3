import * as z from 'zod/mini';
import { field, nonNegative, optionalIn, text } from '../fields.js';
import { ACTIVITIES } from './activities.js';

export const zones = z.optional(z.array(text).check(z.minLength(1)));

export const zoningFields = {
  activity: z.optional(z.enum(ACTIVITIES)),
  height: optionalIn(z.number().check(z.gte(1), z.lte(100)), 'm'),
  heated: z.optional(z.boolean()),
  mass: z.optional(z.enum(['light', 'medium', 'heavy', 'very-heavy'])),
  airFrom: z.optional(
    z.array(
      z.strictObject({
        zone: field(text, '', 'Id of the zone that the air comes from', 'Name der Zone, aus der die Luft kommt'),
        flow: field(nonNegative, 'm³/h', 'Flow while the zone is in use', 'Volumenstrom während der Nutzung'),
      }),
    ),
  ),
};
