import { message, optional, packInputs, provide, type Building, type Part } from '@baubilanz/kernel';
import { nationalFields, nationalValues, readNationalValues } from '@baubilanz/std-iso';
import * as z from 'zod';

export const PACK = 'oib';

export const inputSchema = z.strictObject({
  ...nationalFields,
  category: optional(
    z.int().min(1).max(13),
    '',
    'Category to calculate the whole building for; left out, that of its main use',
    'Gebäudekategorie für das ganze Gebäude; ohne Angabe die der überwiegenden Nutzung',
  ),
  ground: optional(
    z.enum(['table', 'iso13370']),
    '',
    'Source of the temperature factors at the ground; left out, the table',
    'Herkunft der Temperaturkorrekturfaktoren am Erdreich; ohne Angabe die Tabelle',
  ),
  lighting: optional(
    z.number().min(0).max(500),
    'kWh/(m²·a)',
    'Lighting energy from a calculation of its own',
    'Beleuchtungsenergiebedarf aus eigener Berechnung',
  ),
  nightVents: optional(
    z.boolean(),
    '',
    'Every occupied room has a vent that is safe from weather and burglars',
    'Jeder Aufenthaltsraum hat einen witterungsgeschützten, einbruchsicheren Lüftungsflügel',
  ),
  terraced: optional(z.boolean(), '', 'The dwellings are terraced houses', 'Die Wohnungen sind Reihenhäuser'),
  exemptions: optional(
    z.record(z.string(), z.string().min(1)),
    '',
    'Reasons why a limit cannot be met, by id of the surface or opening',
    'Gründe, aus denen ein Grenzwert nicht einzuhalten ist, nach Name der Fläche oder Öffnung',
  ),
});

export function inputsOf(building: Building): Part<z.infer<typeof inputSchema> | undefined> {
  return packInputs(building, PACK);
}

export const austrianValues = provide(nationalValues, {}, (_, scope) => readNationalValues(PACK, scope));

export const notCovered = message('warning', 'not-covered', (en: string, de: string) => ({
  en: `The Austrian pack does not rate ${en}.`,
  de: `Das österreichische Paket bewertet keine ${de}.`,
}));
