import { optional, packInputs, type Building, type Part } from '@baubilanz/kernel';
import * as z from 'zod/mini';
import { PACK } from './pack.js';

const limitFields = {
  unratedHeating: optional(
    z.boolean(),
    '',
    'The building is heated mainly by a system for which DIN V 4701-10 has no rules',
    'Das Gebäude wird überwiegend durch ein System beheizt, für das DIN V 4701-10 keine Regeln enthält',
  ),
  monolithicWalls: optional(z.boolean(), '', 'The outer walls are monolithic', 'Die Außenwände sind monolithisch'),
};

export const inputSchema = z.strictObject(limitFields);

export function limitInputs(building: Building): Part<z.infer<z.ZodMiniObject<typeof limitFields>> | undefined> {
  return packInputs<z.infer<z.ZodMiniObject<typeof limitFields>>>(building, PACK);
}
