import * as z from 'zod/mini';
import { optionalIn } from '../fields.js';

export const storageComponentFields = {
  storage: z.optional(
    z.strictObject({
      period: optionalIn(z.number().check(z.gte(0.001), z.lte(1e6)), 'h'),
      temperatureRise: optionalIn(z.number().check(z.gte(0), z.lte(2000)), 'K'),
    }),
  ),
};
