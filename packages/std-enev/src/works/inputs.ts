import { optional, packInputs, type Building, type Part } from '@baubilanz/kernel';
import * as z from 'zod/mini';
import { PACK } from '../pack.js';

const flag = (en: string, de: string): z.ZodMiniOptional<z.ZodMiniBoolean> => optional(z.boolean(), '', en, de);

/** Keys under `standards.enev`. */
export const worksFields = {
  usableArea: optional(
    z.number().check(z.gte(0.01), z.lte(1e7)),
    'm²',
    'Heated usable area (Nutzfläche) of a small building or an extension',
    'Beheizte Nutzfläche eines kleinen Gebäudes oder einer Erweiterung',
  ),
  conversion: flag(
    'The extension converts an attic or other rooms that were unheated',
    'Die Erweiterung ist der Ausbau von Dachraum oder anderen bisher unbeheizten Räumen',
  ),
  temporaryModules: flag(
    'The building is made of modules of up to 50 m² each, and is to be used for at most five years',
    'Das Gebäude besteht aus Raumzellen bis je 50 m² und ist für höchstens fünf Jahre bestimmt',
  ),
  separateParts: optional(
    z.record(z.string(), z.string().check(z.minLength(1))),
    '',
    'By id of a roof, ceiling or floor, a name for the geometrically separate part to which it belongs',
    'Je Dach, Decke oder Boden ein Name für das geometrisch abgeschlossene Bauteil, zu dem es gehört',
  ),
  upgradedBoiler: flag(
    'The old boiler was brought within the flue-loss limits, or got a new burner after 1 November 1996',
    'Der alte Kessel wurde auf die Abgasverlustgrenzwerte ertüchtigt oder hat seit dem 1. November 1996 einen neuen Brenner',
  ),
  meets1995Level: flag(
    'The building was applied for after 1994, or has the level of the Wärmeschutzverordnung 1995',
    'Der Bauantrag wurde nach 1994 gestellt, oder das Gebäude hat das Niveau der Wärmeschutzverordnung 1995',
  ),
};

type EnevWorksInputs = z.infer<z.ZodMiniObject<typeof worksFields>>;

export function enevWorksInputs(building: Building): Part<EnevWorksInputs | undefined> {
  return packInputs<EnevWorksInputs>(building, PACK);
}
