import { child, optional, packInputs, type Building, type Part } from '@baubilanz/kernel';
import type { Generator } from '@baubilanz/std-de/internal';
import * as z from 'zod/mini';
import { PACK } from '../pack.js';

const flag = (en: string, de: string): z.ZodMiniOptional<z.ZodMiniBoolean> => optional(z.boolean(), '', en, de);

/** In the order of § 4. */
export const EXEMPT_BUILDINGS = [
  'livestock',
  'kept-open',
  'underground',
  'greenhouse',
  'tent',
  'temporary',
  'worship',
  'seasonal-dwelling',
  'barely-heated',
  'emissions-trading',
  'armed-forces',
] as const;

const generator = z.strictObject({
  certified: flag(
    'It has the certificate that the act asks of it: Solar Keymark, a heat pump’s label, or that of its biomass',
    'Der geforderte Nachweis liegt vor: Solar Keymark, Prüfzeichen der Wärmepumpe oder Nachweis der Biomasse',
  ),
  seasonalFactor: optional(
    z.number().check(z.gte(0.5), z.lte(10)),
    '1',
    'Seasonal performance factor of a heat pump, as an expert certifies it',
    'Bescheinigte Jahresarbeitszahl einer Wärmepumpe',
  ),
  metered: flag(
    'A heat pump has meters for its heat and for its electricity or fuel',
    'Die Wärmepumpe hat Zähler für Wärme und für Strom oder Brennstoff',
  ),
});

const cooling = z.strictObject({
  demand: optional(
    z.number().check(z.gte(0), z.lte(1e9)),
    'kWh/a',
    'Cold that it supplies, with the losses of emission, distribution and storage',
    'Gelieferte Kälte, mit dem Aufwand für Übergabe, Verteilung und Speicherung',
  ),
  drivenBy: optional(
    z.string().check(z.minLength(1)),
    '',
    'Id of the generator whose heat drives a thermal chiller',
    'Name des Erzeugers, dessen Wärme eine thermische Kältemaschine antreibt',
  ),
  bestTechnique: flag(
    'Its own use of energy is as low as the best available technique allows',
    'Der eigene Energieverbrauch ist nach der besten verfügbaren Technik gesenkt',
  ),
});

const act = z.strictObject({
  savingSubstitute: flag(
    'The duty is met by undercutting the EnEV, in whole or in part',
    'Die Pflicht wird ganz oder teilweise durch Unterschreiten der EnEV erfüllt',
  ),
  separateBuilding: flag(
    'The extension or rebuilding creates a new building of its own, and the document describes that alone',
    'Der An- oder Umbau schafft ein selbständiges neues Gebäude, und das Dokument beschreibt nur dieses',
  ),
  publicBuilding: flag(
    'It is a non-residential building that the public sector owns or holds for public tasks',
    'Es ist ein Nichtwohngebäude der öffentlichen Hand für öffentliche Aufgaben',
  ),
  exemptBuilding: optional(
    z.enum(EXEMPT_BUILDINGS),
    '',
    'Kind of building that § 4 exempts',
    'Nach § 4 ausgenommene Gebäudeart',
  ),
  generators: optional(
    z.record(z.string(), generator),
    '',
    'What the act asks about each generator, by its id',
    'Angaben je Erzeuger, nach dessen Namen',
  ),
  cooling: optional(
    z.record(z.string(), cooling),
    '',
    'What the act asks about each cooling plant, by its id',
    'Angaben je Kühlanlage, nach deren Namen',
  ),
});

/** Keys under `standards.enev`. */
export const eewaermegFields = {
  renewableHeat: optional(act, '', 'What the EEWärmeG asks', 'Angaben für das EEWärmeG'),
};

export function actInputs(building: Building): Part<z.infer<typeof act> | undefined> {
  return child(packInputs<z.infer<z.ZodMiniObject<typeof eewaermegFields>>>(building, PACK), 'renewableHeat');
}

export function generatorInputs(building: Building, { data }: Generator): Part<z.infer<typeof generator> | undefined> {
  return child(child(actInputs(building), 'generators'), data.id);
}

export function coolingInputs(building: Building, id: string): Part<z.infer<typeof cooling> | undefined> {
  return child(child(actInputs(building), 'cooling'), id);
}
