import { provide } from '@baubilanz/kernel';
import { nationalFields, nationalValues, readNationalValues } from '@baubilanz/std-iso/internal';
import * as z from 'zod';
import { PACK } from './pack.js';
import { surveyFields } from './survey/inputs.js';
import { oldPlantFields } from './old-plant/inputs.js';
import { consumptionFields } from './consumption/inputs.js';
import { energyFields } from './energy/inputs.js';
import { referenceFields } from './non-residential/reference/inputs.js';
import { requirementsFields } from './non-residential/requirements/inputs.js';
import { simplifiedFields } from './non-residential/simplified/inputs.js';
import { worksFields } from './works/inputs.js';
import { renewableFields } from './renewable/inputs.js';

export { PACK };

export const inputSchema = z.strictObject({
  ...nationalFields,
  ...surveyFields,
  ...oldPlantFields,
  ...consumptionFields,
  ...energyFields,
  ...worksFields,
  ...renewableFields,
  ...simplifiedFields,
  ...requirementsFields,
  ...referenceFields,
});

export const germanValues = provide(nationalValues, {}, (_, scope) => readNationalValues(PACK, scope));
