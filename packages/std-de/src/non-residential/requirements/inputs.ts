import { given, optional, packInputs, type Building, type Part, type Quantity } from '@baubilanz/kernel';
import * as z from 'zod/mini';
import { PACK } from '../../pack.js';

/** Keys under `standards.de`. */
export const requirementsFields = {
  publicBuilding: optional(
    z.boolean(),
    '',
    'The public sector owns this non-residential building, and an authority uses it',
    'Das Nichtwohngebäude gehört der öffentlichen Hand und wird von einer Behörde genutzt',
  ),
  slabEdgeAreas: optional(
    z.record(z.string(), z.number().check(z.gte(0), z.lte(1e7))),
    'm²',
    'By id of a floor on the ground, its area within 5 m of the edge of the building',
    'Je Bodenplatte ihre Fläche bis 5 m vom äußeren Rand des Gebäudes',
  ),
  fanAllowances: optional(
    z.record(z.string(), z.number().check(z.gte(0), z.lte(1.6))),
    'kW/(m³/s)',
    'By id of an air handling unit, the mean allowance of its fans for special filters and heat recovery',
    'Je RLT-Anlage der mittlere Zuschlag ihrer Ventilatoren für besondere Filter und Wärmerückgewinnung',
  ),
};

type RequirementsInputs = z.infer<z.ZodMiniObject<typeof requirementsFields>>;

export function requirementsInputs(building: Building): Part<RequirementsInputs | undefined> {
  return packInputs<RequirementsInputs>(building, PACK);
}

export function isPublic(building: Building, unlessStated?: Quantity<boolean>): Quantity<boolean> {
  return given(requirementsInputs(building), 'publicBuilding', unlessStated);
}
