import { optional } from '@baubilanz/kernel';
import * as z from 'zod/mini';

const operation = z.strictObject({
  dayAirChange: optional(
    z.number().check(z.gte(0), z.lte(3)),
    '1/h',
    'Increased air change on warm days; left out, 3 in a dwelling and none elsewhere',
    'Erhöhter Tagluftwechsel; ohne Angabe 3 in Wohnungen, sonst keiner',
  ),
  shadingThreshold: optional(
    z.number().check(z.gte(0), z.lte(1400)),
    'W/m²',
    'Irradiance above which the planned control closes the blinds',
    'Grenzbestrahlungsstärke der geplanten Sonnenschutzsteuerung',
  ),
  coolingPower: optional(
    z.number().check(z.gte(0), z.lte(200)),
    'W/m²',
    'Power of the passive cooling per floor area',
    'Leistung der passiven Kühlung je Grundfläche',
  ),
  coolingAbove: optional(
    z.number().check(z.gte(21), z.lte(35)),
    '°C',
    'Air temperature above which the passive cooling runs',
    'Lufttemperatur, über der die passive Kühlung läuft',
  ),
});

export type RoomOperation = z.infer<typeof operation>;

/** Keys under `standards.din4108`. */
export const simulationFields = {
  simulation: optional(
    z.record(z.string(), operation),
    '',
    'How each simulated room is run, by its id',
    'Betriebsweise der simulierten Räume, nach ihrem Namen',
  ),
};
