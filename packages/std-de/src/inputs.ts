import { provide } from '@baubilanz/kernel';
import { nationalFields, nationalValues, readNationalValues } from '@baubilanz/std-iso/internal';
import * as z from 'zod/mini';
import { PACK } from './pack.js';
import { energyFields } from './energy/inputs.js';

export { PACK };

export const inputSchema = z.strictObject({ ...nationalFields, ...energyFields });

export const germanValues = provide(nationalValues, {}, (_, scope) => readNationalValues(PACK, scope));
