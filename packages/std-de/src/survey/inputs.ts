import { given, optional, packInputs, type Building, type Quantity } from '@baubilanz/kernel';
import * as z from 'zod/mini';
import { PACK } from '../pack.js';

/** Keys under `standards.de`. */
export const surveyFields = {
  addedInsulation: optional(
    z.enum(['formula', 'table']),
    '',
    'How the notices of 2007 and 2009 rate insulation that was added later; left out, by their formula',
    'Wie die Bekanntmachungen von 2007 und 2009 nachträgliche Dämmung bewerten; ohne Angabe nach ihrer Formel',
  ),
};

export function insulationMethodOf(building: Building): Quantity<'formula' | 'table'> | undefined {
  const inputs = packInputs<z.infer<z.ZodMiniObject<typeof surveyFields>>>(building, PACK);
  return inputs.data?.addedInsulation && given(inputs, 'addedInsulation');
}
