import * as z from 'zod';
import { construction, type layer, type section } from './constructions.js';
import { consumption } from './consumption.js';
import { field, optional, text } from './fields.js';
import { building, project, site, zone } from './general.js';
import { surface, type opening } from './surfaces.js';
import { survey } from './survey.js';
import type { carrier, generator } from './generators.js';
import type { heating, hotWater, pipe } from './networks.js';
import { systems, type cooling, type photovoltaics, type ventilation } from './systems.js';
import type { chiller } from './services/chillers.js';
import type { lighting } from './services/lighting.js';
import { materialsDocumentFields } from './physics/materials.js';
import { roomsDocumentFields } from './physics/rooms.js';

export const documentSchema = z.strictObject({
  format: field(z.literal(1), '', 'Version of the document format', 'Version des Dokumentformats'),
  name: optional(z.string(), '', 'Name of the building', 'Name des Gebäudes'),
  project: optional(project, '', 'The project', 'Das Vorhaben'),
  site: field(site, '', 'The site', 'Der Standort'),
  building: optional(building, '', 'The building as a whole', 'Das Gebäude als Ganzes'),
  zones: optional(z.array(zone).min(1), '', 'Zones', 'Zonen'),
  constructions: optional(z.array(construction), '', 'Layered constructions', 'Bauteilaufbauten'),
  surfaces: optional(
    z.array(surface).min(1),
    '',
    'Surfaces that enclose the zones',
    'Flächen, die die Zonen umschließen',
  ),
  ...materialsDocumentFields,
  ...roomsDocumentFields,
  systems: optional(systems, '', 'Building services', 'Anlagentechnik'),
  survey: optional(
    survey,
    '',
    'What is known of an old building; the rules of the edition fill in the rest',
    'Was über einen Altbau bekannt ist; den Rest ergänzen die Regeln der Fassung',
  ),
  consumption: optional(consumption, '', 'Metered energy', 'Erfasster Energieverbrauch'),
  interpretations: optional(
    z.record(text, text),
    '',
    'Chosen readings, where a text allows several',
    'Gewählte Auslegungen, wo ein Text mehrere zulässt',
  ),
  standards: optional(
    z.record(text, z.unknown()),
    '',
    'Inputs that only one pack reads, under its name',
    'Eingaben, die nur ein Paket liest, unter dessen Namen',
  ),
});

export type BuildingDocument = z.infer<typeof documentSchema>;
export type ZoneData = z.infer<typeof zone>;
export type ConstructionData = z.infer<typeof construction>;
export type LayerData = z.infer<typeof layer>;
export type SectionData = z.infer<typeof section>;
export type SurfaceData = z.infer<typeof surface>;
export type OpeningData = z.infer<typeof opening>;
export type GeneratorData = z.infer<typeof generator>;
export type HeatingData = z.infer<typeof heating>;
export type HotWaterData = z.infer<typeof hotWater>;
export type PipeData = z.infer<typeof pipe>;
export type VentilationData = z.infer<typeof ventilation>;
export type PhotovoltaicsData = z.infer<typeof photovoltaics>;
export type CoolingData = z.infer<typeof cooling>;
export type SurveyData = z.infer<typeof survey>;
export type ConsumptionData = z.infer<typeof consumption>;
export type Carrier = z.infer<typeof carrier>;
export type ChillerData = z.infer<typeof chiller>;
export type LightingData = z.infer<typeof lighting>;
