import { provide } from '@baubilanz/kernel';
import { nationalFields, nationalValues, readNationalValues } from '@baubilanz/std-iso';
import * as z from 'zod';

export const PACK = 'de';

export const inputSchema = z.strictObject(nationalFields);

export const germanValues = provide(nationalValues, {}, (_, scope) => readNationalValues(PACK, scope));
