import * as z from 'zod/mini';
import { field, fraction, nonNegative, optionalIn, positive } from '../fields.js';

/** The optical data of a device that hangs parallel to the glass. */
export const opticsFields = {
  transmittance: optionalIn(fraction, '1'),
  reflectance: optionalIn(fraction, '1'),
  slatAngle: optionalIn(z.literal([0, 10, 45]), '°'),
  loweredShare: optionalIn(fraction, '1'),
};

const addedResistance = z.number().check(z.gte(0), z.lte(10));

const shutter = z.strictObject({
  position: field(z.enum(['outside', 'between', 'inside']), '', 'Where it hangs', 'Lage'),
  permeabilityClass: optionalIn(z.literal([1, 2, 3, 4, 5]), '1'),
  resistance: optionalIn(addedResistance, 'm²·K/W'),
  emissivity: optionalIn(fraction, '1'),
  addedResistance: optionalIn(addedResistance, 'm²·K/W'),
  closed: z.optional(z.enum(['22-to-6', '19-to-7', 'sunset-to-sunrise'])),
  ...opticsFields,
});

export const shuttersOpeningFields = { shutter: z.optional(shutter) };

export const shuttersComponentFields = {
  window: z.optional(
    z.strictObject({
      u: field(positive, 'W/(m²·K)', 'Thermal transmittance of the window', 'Wärmedurchgangskoeffizient des Fensters'),
      g: optionalIn(fraction, '1'),
      glazing: z.optional(
        z.strictObject({ u: field(positive, 'W/(m²·K)', 'Thermal transmittance', 'Wärmedurchgangskoeffizient') }),
      ),
      shutter: field(
        shutter,
        '',
        'Shutter or blind, rated for information only',
        'Abschluss, nur zur Information bewertet',
      ),
      facadeShare: optionalIn(fraction, '1'),
      heatingDemand: optionalIn(nonNegative, 'kWh/a'),
    }),
  ),
};
