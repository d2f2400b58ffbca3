import { optional, packInputs, type Building, type Part } from '@baubilanz/kernel';
import * as z from 'zod/mini';
import { airHandlingFields } from './non-residential/air-handling/inputs.js';
import { balanceFields } from './non-residential/balance/inputs.js';
import { coolingFields } from './non-residential/cooling/inputs.js';
import { heatFields } from './non-residential/heat/inputs.js';
import { useFields } from './non-residential/use/inputs.js';

export const PACK = 'din18599';

export const inputSchema = z.strictObject({
  automation: optional(
    z.enum(['A', 'B', 'C', 'D']),
    '',
    'Class of building automation after part 11; left out, C',
    'Klasse der Gebäudeautomation nach Teil 11; ohne Angabe C',
  ),
  tightness: optional(
    z.enum(['II', 'III', 'IV']),
    '',
    'Category without a pressure test: II new, III existing, IV obviously leaky',
    'Kategorie ohne Dichtheitsprüfung: II Neubau, III Bestand, IV offensichtlich undicht',
  ),
  region: optional(
    z.int().check(z.gte(1), z.lte(15)),
    '1',
    'Climate region for the figures at the site; the proof stays in Potsdam',
    'Klimaregion für die Werte am Standort; der Nachweis bleibt in Potsdam',
  ),
  ...useFields,
  ...balanceFields,
  ...airHandlingFields,
  ...coolingFields,
  ...heatFields,
});

export function inputsOf(building: Building): Part<z.infer<typeof inputSchema> | undefined> {
  return packInputs(building, PACK);
}
