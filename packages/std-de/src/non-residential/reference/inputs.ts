import { optional, packInputs, type Building, type Part } from '@baubilanz/kernel';
import * as z from 'zod/mini';
import { PACK } from '../../pack.js';

/** Keys under `standards.de`. */
export const referenceFields = {
  zoneBridgeSurcharges: optional(
    z.record(z.string(), z.number().check(z.gte(0), z.lte(1))),
    'W/(m²·K)',
    'By id of a non-residential zone, a surcharge for thermal bridges on top of the building’s',
    'Je Nichtwohnzone ein Wärmebrückenzuschlag zusätzlich zu dem des Gebäudes',
  ),
  shadedDaylightSupply: optional(
    z.number().check(z.gte(0), z.lte(1)),
    '1',
    'Daylight supply C_TL,Vers,SA behind closed blinds, in place of the table of DIN V 18599-4',
    'Tageslichtversorgung C_TL,Vers,SA bei aktivem Blendschutz, statt der Tabelle der DIN V 18599-4',
  ),
  heatingPipeShare: optional(
    z.number().check(z.gte(0.1), z.lte(10)),
    '1',
    'Length of the heating pipes of non-residential zones over the standard one',
    'Länge der Heizleitungen der Nichtwohnzonen im Verhältnis zur Standardlänge',
  ),
};

type ReferenceInputs = z.infer<z.ZodMiniObject<typeof referenceFields>>;

export function referenceInputs(building: Building): Part<ReferenceInputs | undefined> {
  return packInputs<ReferenceInputs>(building, PACK);
}
