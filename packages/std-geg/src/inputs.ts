import { optional, packInputs, type Building, type Part } from '@baubilanz/kernel';
import * as z from 'zod';
import { dutyFields } from './duties/inputs.js';

export const PACK = 'geg';

const measure = z.enum([
  'replacement',
  'new-roof-covering',
  'new-waterproofing',
  'new-floor-build-up',
  'glazing-only',
  'special-glazing',
  'special-glazing-only',
  'sliding-door',
  'curtain-wall',
  'special-curtain-wall',
  'built-after-1983',
  'thickness-limited',
]);

export type Measure = z.infer<typeof measure>;

export const inputSchema = z.strictObject({
  ...dutyFields,
  biofuelOrigin: optional(
    z.enum(['on-site', 'mass-balanced']),
    '',
    'The biofuel is made at the building, or delivered under a mass balance',
    'Der biogene Brennstoff wird gebäudenah erzeugt oder mit Massenbilanz geliefert',
  ),
  networkFuel: optional(
    z.enum(['coal', 'gas-or-oil', 'renewable']),
    '',
    'Fuel of the heat network',
    'Brennstoff des Wärmenetzes',
  ),
  testEnvelopeArea: optional(
    z.number().min(1).max(1e7),
    'm²',
    'Envelope area of the pressure test, by inner dimensions',
    'Hüllfläche der Dichtheitsprüfung, nach Innenmaßen',
  ),
  chpReplacesBoilers: optional(
    z.boolean(),
    '',
    'The cogeneration unit also supplies existing neighbours, whose fossil boilers are shut down',
    'Die KWK-Anlage versorgt auch bestehende Nachbargebäude, deren fossile Kessel stillgelegt werden',
  ),
  measures: optional(
    z.record(z.string(), measure),
    '',
    'The measure of Anlage 7 by id of the element, for flat roofs and for work other than a replacement or outer insulation',
    'Maßnahme nach Anlage 7 je Bauteil, bei Flachdächern und soweit sie nicht Ersatz oder außenseitige Dämmung ist',
  ),
});

export type GegInputs = z.infer<typeof inputSchema>;

export function inputsOf(building: Building): Part<GegInputs | undefined> {
  return packInputs<GegInputs>(building, PACK);
}
