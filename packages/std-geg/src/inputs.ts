import { optional, packInputs, type Building, type Part } from '@baubilanz/kernel';
import * as z from 'zod/mini';
import { dutyFields } from './duties/inputs.js';

export const PACK = 'geg';

export const inputSchema = z.strictObject({
  ...dutyFields,
  chpReplacesBoilers: optional(
    z.boolean(),
    '',
    'The cogeneration unit also supplies existing neighbours, whose fossil boilers are shut down',
    'Die KWK-Anlage versorgt auch bestehende Nachbargebäude, deren fossile Kessel stillgelegt werden',
  ),
});

export type GegInputs = z.infer<typeof inputSchema>;

export function inputsOf(building: Building): Part<GegInputs | undefined> {
  return packInputs<GegInputs>(building, PACK);
}
