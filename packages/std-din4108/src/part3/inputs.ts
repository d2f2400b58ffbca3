import { field, optional } from '@baubilanz/kernel';
import * as z from 'zod/mini';

const waiver = z.strictObject({
  construction: optional(
    z.string().check(z.minLength(1)),
    '',
    'Its id; left out in the file of a component',
    'Sein Name; entfällt in der Datei eines Bauteils',
  ),
  basis: field(
    z.enum(['listed', 'simulation']),
    '',
    'DIN 4108-3, 5.3 lists it, or a hygrothermal simulation proves it',
    'Er ist nach DIN 4108-3, 5.3 nachweisfrei oder durch hygrothermische Simulation nachgewiesen',
  ),
});

/** Keys under `standards.din4108`. */
export const moistureFields = {
  condensationWaivers: optional(
    z.array(waiver),
    '',
    'Constructions that are proved against condensate in another way',
    'Aufbauten, deren Tauwasserschutz anders nachgewiesen ist',
  ),
};
