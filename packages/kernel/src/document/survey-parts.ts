import * as z from 'zod/mini';
import { field, fraction, optionalIn, year } from './fields.js';

const WALLS = [
  'solid',
  'perforated',
  'cavity',
  'insulated-cavity',
  'massive',
  'system-masonry',
  'precast-concrete',
  'timber-frame',
  'half-timbered-clay',
  'half-timbered-brick',
  'timber',
] as const;
const DECKS = ['massive', 'timber'] as const;
const FLOORS = ['massive', 'brick', 'timber'] as const;
const WINDOWS = ['timber-single', 'timber-double', 'plastic', 'metal'] as const;
const DOORS = ['timber', 'plastic', 'metal'] as const;
export const SHUTTER_BOXES = ['uninsulated', 'insulated'] as const;

export const size = z.number().check(z.gte(0), z.lte(1e5));

const anyPart = {
  year: optionalIn(year, '{year}'),
  u: optionalIn(z.number().check(z.gte(0.05), z.lte(20)), 'W/(m²·K)'),
  renewed: z.optional(z.boolean()),
};

const opaque = {
  ...anyPart,
  insulation: optionalIn(z.number().check(z.gte(0), z.lte(1)), 'm'),
  conductivity: optionalIn(z.number().check(z.gte(0.004), z.lte(0.2)), 'W/(m·K)'),
  material: z.optional(z.enum(['mineral-wool', 'foam', 'natural', 'blown-in'])),
};

const thickness = optionalIn(z.number().check(z.gte(0.05), z.lte(2)), 'm');
const g = optionalIn(fraction, '1');

const area = optionalIn(size, 'm²');
const grossArea = optionalIn(size.check(z.gte(1)), 'm²');

/** What is known of each kind of component. */
export const surveyParts = {
  walls: z.optional(z.strictObject({ type: z.optional(z.enum(WALLS)), thickness, ...opaque, area: grossArea })),
  basementWalls: z.optional(z.strictObject({ type: z.optional(z.enum(WALLS)), thickness, ...opaque })),
  roof: z.optional(z.strictObject({ type: z.optional(z.enum(DECKS)), ...opaque, area: grossArea })),
  topCeiling: z.optional(z.strictObject({ type: z.optional(z.enum(DECKS)), ...opaque, area: grossArea })),
  floor: z.optional(z.strictObject({ type: z.optional(z.enum(FLOORS)), ...opaque, area: grossArea })),
  windows: z.optional(
    z.strictObject({
      type: z.optional(z.enum(WINDOWS)),
      ...anyPart,
      g,
      area: area,
      front: area,
      back: area,
      left: area,
      right: area,
      inRoof: area,
    }),
  ),
  doors: z.optional(z.strictObject({ type: z.optional(z.enum(DOORS)), ...anyPart, area: area })),
  elements: z.optional(
    z.record(
      z.string(),
      field(
        z.strictObject({
          type: z.optional(z.enum([...new Set([...WALLS, ...FLOORS, ...WINDOWS, ...SHUTTER_BOXES])])),
          thickness,
          ...opaque,
          g,
        }),
        '',
        'One surface or opening',
        'Eine Fläche oder Öffnung',
      ),
    ),
  ),
};
