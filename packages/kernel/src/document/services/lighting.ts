import * as z from 'zod';
import { fraction, id, nonNegative, optional, positive } from '../fields.js';
import { zones } from './zoning.js';

export const lighting = z.strictObject({
  id,
  zones,
  lamp: optional(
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
    '',
    'Kind of lamp',
    'Lampenart',
  ),
  ballast: optional(z.enum(['electronic', 'low-loss', 'conventional']), '', 'Its ballast', 'Vorschaltgerät'),
  distribution: optional(
    z.enum(['direct', 'direct-indirect', 'indirect']),
    '',
    'How the light reaches the work plane',
    'Beleuchtungsart',
  ),
  specificPower: optional(
    z.number().min(0).max(200),
    'W/m²',
    'Installed power from a lighting design, in place of lamp and distribution',
    'Installierte Leistung aus der Fachplanung, statt Lampen- und Beleuchtungsart',
  ),
  presenceControl: optional(z.boolean(), '', 'Presence detectors switch it', 'Mit Präsenzmeldern'),
  daylightControl: optional(
    z.enum(['manual', 'dimming', 'dimming-and-off']),
    '',
    'How it follows the daylight',
    'Tageslichtabhängige Kontrolle',
  ),
  constantLight: optional(
    z.boolean(),
    '',
    'A control dims new lamps to the maintained illuminance',
    'Mit Konstantlichtkontrolle',
  ),
});

export const daylightOpeningFields = {
  lightTransmittance: optional(fraction, '', 'Light transmittance of the glazing', 'Lichttransmissionsgrad'),
  lintel: optional(positive, 'm', 'Height of its top above the floor', 'Sturzhöhe über dem Fußboden'),
  sill: optional(nonNegative, 'm', 'Height of its bottom above the floor', 'Brüstungshöhe'),
};
