import { child, optional, packInputs, type Building, type Part } from '@baubilanz/kernel';
import * as z from 'zod/mini';
import { PACK } from '../pack.js';

const oldPlant = z.strictObject({
  flatValues: optional(
    z.enum(['any-age', 'before-1995']),
    '',
    'Parts that take the official flat values; left out, those of any age without product data',
    'Anlagenteile, für die die amtlichen Pauschalwerte gelten; ohne Angabe die jeden Alters ohne Produktkennwerte',
  ),
  wear: optional(
    z.number().check(z.gte(0), z.lte(0.5)),
    '1',
    'Surcharge for wear on the flat expenditure factors, as a share',
    'Zuschlag für Verschleiß auf die pauschalen Aufwandszahlen, als Anteil',
  ),
  bufferAllYear: optional(
    z.boolean(),
    '',
    'The buffer also runs in summer, for hot water',
    'Der Pufferspeicher wird für Warmwasser auch im Sommer betrieben',
  ),
});

/** Keys under `standards.de`. */
export const oldPlantFields = {
  oldPlant: optional(oldPlant, '', 'How old plant is rated', 'Bewertung bestehender Anlagentechnik'),
};

export type OldPlantInputs = Part<z.infer<typeof oldPlant> | undefined>;

export function oldPlantInputs(building: Building): OldPlantInputs {
  return child(packInputs<{ oldPlant?: z.infer<typeof oldPlant> }>(building, PACK), 'oldPlant');
}
