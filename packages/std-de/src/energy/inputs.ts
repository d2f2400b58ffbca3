import { optional, packInputs, type Building, type Part } from '@baubilanz/kernel';
import * as z from 'zod/mini';
import { PACK } from '../pack.js';

/** Keys under `standards.de`. */
export const energyFields = {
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
    z.number().check(z.gte(1), z.lte(1e7)),
    'm²',
    'Envelope area of the pressure test, by inner dimensions',
    'Hüllfläche der Dichtheitsprüfung, nach Innenmaßen',
  ),
};

type EnergyInputs = z.infer<z.ZodMiniObject<typeof energyFields>>;

export function energyInputs(building: Building): Part<EnergyInputs | undefined> {
  return packInputs<EnergyInputs>(building, PACK);
}
