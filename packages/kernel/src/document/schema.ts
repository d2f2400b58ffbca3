import * as z from 'zod/mini';
import type { Standards } from '../engine/known.js';
import { construction, type layer, type section } from './constructions.js';
import { consumption } from './consumption.js';
import { field, text } from './fields.js';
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
  format: field(z.literal(1), '1', 'Version of the document format', 'Version des Dokumentformats'),
  name: z.optional(z.string()),
  project: z.optional(project),
  site: field(site, '', 'The site', 'Der Standort'),
  building: z.optional(building),
  zones: z.optional(z.array(zone).check(z.minLength(1))),
  constructions: z.optional(z.array(construction)),
  surfaces: z.optional(z.array(surface).check(z.minLength(1))),
  ...materialsDocumentFields,
  ...roomsDocumentFields,
  systems: z.optional(systems),
  survey: z.optional(survey),
  consumption: z.optional(consumption),
  interpretations: z.optional(z.record(text, text)),
  standards: z.optional(z.record(text, z.unknown()) as z.ZodMiniType<Standards>),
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
