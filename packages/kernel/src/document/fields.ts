import * as z from 'zod/mini';

function annotated<Schema extends z.core.$ZodType>(schema: Schema, notes: z.core.GlobalMeta): Schema {
  const copy = z.clone(schema);
  z.globalRegistry.add(copy, notes);
  return copy;
}

/**
 * Describes a field for the JSON Schema, for explanations and for the error that it is missing. The unit is `1` for
 * a pure number, and empty for what is no number.
 */
export function field<Schema extends z.core.$ZodType>(schema: Schema, unit: string, en: string, de: string): Schema {
  return annotated(schema, { description: en, descriptionDe: de, ...(unit && { unit }) });
}

/** A `field` that may be left out. */
export function optional<Schema extends z.core.$ZodType>(
  schema: Schema,
  unit: string,
  en: string,
  de: string,
): z.ZodMiniOptional<Schema> {
  return field(z.optional(schema), unit, en, de);
}

/** An optional number of the kernel. Its description is in `descriptions/`, since no calculation or error needs it. */
export function optionalIn<Schema extends z.core.$ZodType>(schema: Schema, unit: string): z.ZodMiniOptional<Schema> {
  return annotated(z.optional(schema), { unit });
}

// Far beyond any building, and near enough that no product of inputs overflows or vanishes.
const LARGEST = 1e8;
const SMALLEST = 1e-6;

export const positive = z.number().check(z.gte(SMALLEST), z.lte(LARGEST));
export const nonNegative = z.number().check(z.gte(0), z.lte(LARGEST));
export const count = z.int().check(z.gte(1), z.lte(LARGEST));
export const fraction = z.number().check(z.gte(0), z.lte(1));
export const angle = z.number().check(z.gte(0), z.lte(90));
export const year = z.int().check(z.gte(1000), z.lte(2200));
export const text = z.string().check(z.minLength(1));

export const id = field(
  text,
  '',
  'Name by which results and other entries refer to this one',
  'Name, unter dem Ergebnisse und andere Einträge diesen nennen',
);

export const COMPASS = [
  'N',
  'NNE',
  'NE',
  'ENE',
  'E',
  'ESE',
  'SE',
  'SSE',
  'S',
  'SSW',
  'SW',
  'WSW',
  'W',
  'WNW',
  'NW',
  'NNW',
] as const;

export const azimuth = optionalIn(z.union([z.enum(COMPASS), z.number().check(z.gte(0), z.lte(360))]), '°');

export function toDegrees(direction: (typeof COMPASS)[number] | number): number {
  return typeof direction === 'number' ? direction : (COMPASS.indexOf(direction) * 360) / COMPASS.length;
}
