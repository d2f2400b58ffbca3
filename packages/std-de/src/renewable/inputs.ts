import { child, optional, packInputs, type Building, type Part } from '@baubilanz/kernel';
import * as z from 'zod/mini';
import { PACK } from '../pack.js';

const plant = z.strictObject({
  highEfficiency: optional(
    z.boolean(),
    '',
    'The cogeneration unit is highly efficient',
    'Die KWK-Anlage ist hocheffizient',
  ),
  networkCogenerationShare: optional(
    z.number().check(z.gte(0), z.lte(1)),
    '1',
    'Share of the heat network from highly efficient cogeneration, beyond its renewable share',
    'Anteil hocheffizienter KWK im Wärmenetz, über den erneuerbaren Anteil hinaus',
  ),
  recoveryPerformance: optional(
    z.number().check(z.gte(0.01), z.lte(1e6)),
    '1',
    'Recovered heat over the electricity of the ventilation plant',
    'Leistungszahl der Wärmerückgewinnung',
  ),
});

/** Keys under `standards.de`. */
export const renewableFields = {
  plant: optional(
    plant,
    '',
    'What the duties on renewable heat ask about the plant',
    'Angaben zur Anlage für die Pflichten zur erneuerbaren Wärme',
  ),
};

export function renewableInputs(building: Building): Part<z.infer<typeof plant> | undefined> {
  return child(packInputs<z.infer<z.ZodMiniObject<typeof renewableFields>>>(building, PACK), 'plant');
}
