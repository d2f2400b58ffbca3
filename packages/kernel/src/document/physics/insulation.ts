import * as z from 'zod/mini';
import { fraction, id, nonNegative, optionalIn, positive } from '../fields.js';

const temperature = z.number().check(z.gte(-30), z.lte(40));

const junction = z.strictObject({
  id,
  surfaceFactor: optionalIn(fraction, '1'),
  surfaceTemperature: optionalIn(z.number().check(z.gte(-5), z.lte(20)), '°C'),
  standardDetail: z.optional(z.boolean()),
  framing: z.optional(z.boolean()),
});

export const insulationLayerFields = {
  waterproofing: z.optional(z.boolean()),
  perimeterInsulation: z.optional(z.enum(['in-soil', 'in-groundwater', 'under-foundation'])),
  approved: z.optional(z.boolean()),
  approvedSurcharge: optionalIn(fraction, 'W/(m²·K)'),
};

export const insulationSurfaceFields = {
  builtAs: z.optional(z.enum(['homogeneous', 'framed', 'shutter-box', 'infill-panel'])),
  massPerArea: optionalIn(positive, 'kg/m²'),
  bayResistance: optionalIn(positive, 'm²·K/W'),
  lidResistance: optionalIn(positive, 'm²·K/W'),
  adjoins: z.optional(z.enum(['stairwell', 'poorly-insulated-stairwell', 'ventilated-eaves', 'insulated-eaves'])),
  neighbourAssured: z.optional(z.boolean()),
  distanceFromEdge: optionalIn(nonNegative, 'm'),
  habitable: z.optional(z.boolean()),
  temperatureBeyond: optionalIn(temperature, '°C'),
  junctions: z.optional(z.array(junction).check(z.minLength(1))),
};

export const insulationOpeningFields = {
  frameU: optionalIn(z.number().check(z.gte(0.001), z.lte(100)), 'W/(m²·K)'),
};
