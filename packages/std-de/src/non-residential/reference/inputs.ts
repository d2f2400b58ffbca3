import { optional, packInputs, type Building, type Part } from '@baubilanz/kernel';
import * as z from 'zod';
import { PACK } from '../../pack.js';

/** Keys under `standards.de`. */
export const referenceFields = {
  zoneBridgeSurcharges: optional(
    z.record(z.string(), z.number().min(0).max(1)),
    'W/(m²·K)',
    'By id of a non-residential zone, a surcharge for thermal bridges on top of the building’s',
    'Je Nichtwohnzone ein Wärmebrückenzuschlag zusätzlich zu dem des Gebäudes',
  ),
};

type ReferenceInputs = z.infer<z.ZodObject<typeof referenceFields>>;

export function referenceInputs(building: Building): Part<ReferenceInputs | undefined> {
  return packInputs<ReferenceInputs>(building, PACK);
}
