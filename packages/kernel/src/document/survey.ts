import * as z from 'zod/mini';
import { azimuth, field, optionalIn, year } from './fields.js';
import { generator } from './generators.js';
import { heating, hotWater } from './networks.js';
import { SHUTTER_BOXES, size, surveyParts } from './survey-parts.js';
import { surveyServices } from './survey-services.js';

const side = z.number().check(z.gte(2), z.lte(300));
const few = z.int().check(z.gte(0), z.lte(20));
const { technology, power, carrier, source, supplier, storageHeater, location, renewed } = generator.shape;

const outline = {
  length: optionalIn(side, 'm'),
  width: optionalIn(side, 'm'),
  storeys: optionalIn(z.int().check(z.gte(1), z.lte(60)), '1'),
  eavesHeight: optionalIn(z.number().check(z.gte(2), z.lte(200)), 'm'),
  kneeWall: optionalIn(z.number().check(z.gte(0), z.lte(3)), 'm'),
  roofShape: z.optional(z.enum(['gable', 'hip', 'shed', 'flat'])),
  roofPitch: optionalIn(z.number().check(z.gte(3), z.lte(70)), '°'),
  attic: z.optional(z.enum(['unheated', 'heated'])),
  basement: z.optional(z.enum(['none', 'unheated', 'heated'])),
  basementDepth: optionalIn(z.number().check(z.gte(0.1), z.lte(6)), 'm'),
  attachment: z.optional(z.enum(['detached', 'left', 'right', 'both'])),
  azimuth: field(azimuth, '°', 'Direction that the front faces', 'Ausrichtung der Front'),
};

const details = {
  roomWidths: optionalIn(size.check(z.gte(1)), 'm'),
  roomHeight: optionalIn(z.number().check(z.gte(1.8), z.lte(30)), 'm'),
  shutterBoxes: z.optional(z.enum(['none', ...SHUTTER_BOXES])),
  radiatorNiches: z.optional(z.boolean()),
  smallProjections: z.optional(z.boolean()),
  projections: optionalIn(few, '1'),
  dormers: optionalIn(few, '1'),
  dormerLength: optionalIn(z.number().check(z.gte(0.5), z.lte(300)), 'm'),
  basementStairs: optionalIn(few, '1'),
  stairHead: optionalIn(size, 'm²'),
  shaft: optionalIn(size, 'm²'),
  staircases: optionalIn(few.check(z.gte(1)), '1'),
};

const made = optionalIn(z.int().check(z.gte(1800), z.lte(2200)), '{year}');

const plant = {
  heating: z.optional(
    z.strictObject({
      kind: z.optional(z.enum(['boiler', 'heat-pump', 'district-heat', 'electric', 'stove'])),
      year: made,
      technology,
      power,
      carrier,
      source,
      supplier,
      storageHeater,
      location,
      renewed,
      emitter: heating.shape.emitter,
      pipesYear: optionalIn(year, '{year}'),
      insulatedLater: heating.shape.insulatedLater,
      risers: heating.shape.risers,
      pipeInsulation: field(
        heating.shape.insulation.def.innerType.shape.mains,
        '',
        'Thickness of the insulation of the mains over their diameter',
        'Verhältnis von Dämmdicke zu Durchmesser der Verteilleitungen',
      ),
    }),
  ),
  hotWater: z.optional(
    z.strictObject({
      kind: z.optional(z.enum(['with-heating', 'electric-instant', 'electric-store', 'gas-instant'])),
      year: made,
      circulation: hotWater.shape.circulation,
      collectorArea: optionalIn(size.check(z.gte(0.5)), 'm²'),
    }),
  ),
};

export const survey = z.strictObject({
  year: field(year, '{year}', 'Year in which the building was completed', 'Baujahr des Gebäudes'),
  ...outline,
  ...surveyParts,
  ...details,
  ...plant,
  ...surveyServices,
});
