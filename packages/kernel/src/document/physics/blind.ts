import * as z from 'zod/mini';
import { angle, field, fraction, optionalIn } from '../fields.js';
import { opticsFields } from './shutters.js';

export const INNER_BLINDS = ['reflective', 'light', 'dark'] as const;
export const OUTER_BLINDS = [
  'shutter',
  'venetian',
  'unventilated-venetian',
  'screen',
  'ventilated-awning',
  'awning',
  'canopy',
] as const;
/** They stand off the glass, so their angles decide whether they keep the sun away. */
export const PROJECTING_BLINDS = ['ventilated-awning', 'awning', 'canopy'] as const;

export const blind = z.strictObject({
  position: field(z.enum(['outside', 'between', 'inside']), '', 'Where it hangs', 'Lage'),
  kind: z.optional(z.enum([...INNER_BLINDS, ...OUTER_BLINDS])),
  factor: optionalIn(fraction, '1'),
  gTotal: optionalIn(fraction, '1'),
  ...opticsFields,
  control: z.optional(z.enum(['manual', 'automatic', 'permanent'])),
  coverAngle: optionalIn(angle, '°'),
  sideAngle: optionalIn(z.number().check(z.gte(0), z.lte(180)), '°'),
  coveredShare: optionalIn(fraction, '1'),
});
