import * as z from 'zod/mini';
import { field, fraction, id, nonNegative, optionalIn, positive } from './fields.js';
import { transmittance } from './surfaces.js';

const enclosurePart = z.strictObject({
  area: field(positive, 'm²', 'Area', 'Fläche'),
  u: field(
    transmittance,
    'W/(m²·K)',
    'Thermal transmittance to the outside air; on the ground, with the soil',
    'Wärmedurchgangskoeffizient zur Außenluft; am Erdreich einschließlich des Erdreichs',
  ),
  onGround: z.optional(z.boolean()),
  g: optionalIn(fraction, '1'),
  glazedFraction: optionalIn(fraction, '1'),
});

export const unheatedSpace = z.strictObject({
  id,
  volume: field(nonNegative, 'm³', 'Air volume', 'Luftvolumen'),
  airChange: field(
    z.number().check(z.gte(0), z.lte(100)),
    '1/h',
    'Air change with the outside: 0 sealed, 0.5 without vents, 1 with small vents, 5 leaky, 10 wide open',
    'Luftwechsel nach außen: 0 dicht, 0,5 ohne Öffnungen, 1 mit kleinen Öffnungen, 5 undicht, 10 weit offen',
  ),
  enclosure: field(
    z.array(enclosurePart).check(z.minLength(1)),
    '',
    'What parts it from the outside air and the ground',
    'Was ihn von Außenluft und Erdreich trennt',
  ),
  floorArea: optionalIn(nonNegative, 'm²'),
  absorptance: optionalIn(fraction, '1'),
});
