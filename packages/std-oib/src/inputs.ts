import { field, message, optional, packInputs, provide, type Building, type Part } from '@baubilanz/kernel';
import { nationalFields, nationalValues, readNationalValues } from '@baubilanz/std-iso/internal';
import * as z from 'zod/mini';

export const PACK = 'oib';

const load = z.number().check(z.gte(0), z.lte(500));
const size = z.number().check(z.gte(0.001), z.lte(1000));
const vent = z.strictObject({
  area: field(size, 'm²', 'Free area when open', 'Freie Fläche im offenen Zustand'),
  height: field(size, 'm', 'Clear height', 'Lichte Höhe'),
  safeAtNight: optional(
    z.boolean(),
    '',
    'It is safe from weather and burglars',
    'Er ist vor Witterung geschützt und einbruchsicher',
  ),
});
const roomInSummer = z.strictObject({
  vents: optional(z.array(vent), '', 'Windows that can be opened; [] for none', 'Öffenbare Fenster; [] für keine'),
  loads: optional(
    z.union([load, z.array(load).check(z.length(24))]),
    'W/m²',
    'Internal loads per floor area; one mean, or 24 values from midnight',
    'Innere Lasten je Grundfläche; ein Mittelwert oder 24 Werte ab Mitternacht',
  ),
  airChange: optional(
    z.number().check(z.gte(0), z.lte(20)),
    '1/h',
    'Air change with closed windows',
    'Luftwechsel bei geschlossenen Fenstern',
  ),
});

export type RoomInSummer = z.infer<typeof roomInSummer>;

export const inputSchema = z.strictObject({
  ...nationalFields,
  category: optional(
    z.int().check(z.gte(1), z.lte(13)),
    '1',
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
    z.number().check(z.gte(0), z.lte(500)),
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
  rooms: optional(
    z.record(z.string(), roomInSummer),
    '',
    'How each room is aired and used in summer, by its id',
    'Lüftung und Nutzung der Räume im Sommer, nach ihrem Namen',
  ),
  terraced: optional(z.boolean(), '', 'The dwellings are terraced houses', 'Die Wohnungen sind Reihenhäuser'),
  exemptions: optional(
    z.record(z.string(), z.string().check(z.minLength(1))),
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
