import { child, optional, packInputs, type Building, type Part } from '@baubilanz/kernel';
import * as z from 'zod/mini';
import { PACK } from '../../pack.js';

const count = z.number().check(z.gte(0), z.lte(1e5));

const singleZone = z.strictObject({
  seats: optional(
    count,
    '1',
    'Seats of the restaurant in an office building',
    'Sitzplätze der Gaststätte im Bürogebäude',
  ),
  persons: optional(
    count,
    '1',
    'Staff of a workshop, or daily users of a gym',
    'Beschäftigte, oder Nutzer der Turnhalle am Tag',
  ),
  showers: optional(z.boolean(), '', 'The school has showers', 'Die Schule hat Duschen'),
  serverCooling: optional(
    count,
    'kW',
    'Rated output that cools the server room',
    'Nennkälteleistung für den Serverraum',
  ),
});

/** Keys under `standards.de`. */
export const simplifiedFields = {
  singleZone: optional(singleZone, '', 'What only the single-zone method asks', 'Angaben für das Ein-Zonen-Modell'),
};

export type SingleZoneInputs = Part<z.infer<typeof singleZone> | undefined>;

export function singleZoneInputs(building: Building): SingleZoneInputs {
  return child(packInputs<z.infer<z.ZodMiniObject<typeof simplifiedFields>>>(building, PACK), 'singleZone');
}
