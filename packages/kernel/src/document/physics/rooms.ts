import * as z from 'zod/mini';
import { count, field, fraction, id, nonNegative, optionalIn, positive, text } from '../fields.js';

const roomWindow = z.strictObject({
  opening: field(text, '', 'Id of the opening', 'Name der Öffnung'),
  count: optionalIn(count, '1'),
  area: optionalIn(positive, 'm²'),
});

const roomPart = z.strictObject({
  surface: z.optional(text),
  construction: z.optional(text),
  kind: z.optional(z.enum(['wall', 'ceiling', 'floor'])),
  reversed: z.optional(z.boolean()),
  area: field(positive, 'm²', 'Area towards the room, without openings', 'Fläche zum Raum, ohne Öffnungen'),
});

const structure = z.strictObject({
  density: field(
    positive,
    'kg/m³',
    'Density of the inner and outer parts, averaged by area',
    'Flächenanteilig gemittelte Rohdichte der Innen- und Außenbauteile',
  ),
  concreteCeiling: field(z.boolean(), '', 'The ceiling is of reinforced concrete', 'Die Decke ist aus Stahlbeton'),
  coveredCeiling: field(
    z.boolean(),
    '',
    'The ceiling is suspended or thermally covered',
    'Die Decke ist abgehängt oder thermisch abgedeckt',
  ),
  insideInsulation: field(z.boolean(), '', 'Outer parts are insulated inside', 'Außenbauteile sind innen gedämmt'),
});

const conservatory = z.strictObject({
  soleVentilation: field(z.boolean(), '', 'The room is aired only through it', 'Der Raum wird nur über ihn belüftet'),
  shadingFactor: optionalIn(fraction, '1'),
  shadedOutside: z.optional(z.boolean()),
  ventShare: optionalIn(fraction, '1'),
});

export const room = z.strictObject({
  id,
  zone: z.optional(text),
  floorArea: optionalIn(positive, 'm²'),
  width: optionalIn(positive, 'm'),
  depth: optionalIn(positive, 'm'),
  height: field(
    positive,
    'm',
    'Clear height; under a slope, the mean',
    'Lichte Höhe; unter einer Schräge die mittlere',
  ),
  windows: field(z.array(roomWindow), '', 'Its windows and glazed doors', 'Seine Fenster und verglasten Türen'),
  enclosure: z.optional(z.array(roomPart).check(z.minLength(1))),
  mass: z.optional(z.enum(['light', 'medium', 'heavy'])),
  structure: z.optional(structure),
  heatCapacity: optionalIn(nonNegative, 'Wh/K'),
  nightVentilation: z.optional(z.enum(['none', 'windows', 'across-storeys'])),
  nightAirChange: optionalIn(z.number().check(z.gte(0), z.lte(100)), '1/h'),
  passiveCooling: z.optional(z.boolean()),
  conservatory: z.optional(conservatory),
  doubleFacade: z.optional(z.boolean()),
  shopWindow: z.optional(z.boolean()),
});

export type RoomData = z.infer<typeof room>;
export type RoomWindowData = z.infer<typeof roomWindow>;
export type RoomPartData = z.infer<typeof roomPart>;

export const roomsDocumentFields = {
  rooms: z.optional(z.array(room)),
};

const region = z.enum(['A', 'B', 'C']);

export const roomsSiteFields = {
  summerRegion: z.optional(z.union([region, z.array(region).check(z.minLength(1), z.maxLength(3))])),
};

export const roomsOpeningFields = {
  glassLayers: optionalIn(z.int().check(z.gte(1), z.lte(4)), '1'),
  opaqueFraction: optionalIn(fraction, '1'),
  summerShading: optionalIn(fraction, '1'),
  alwaysShaded: z.optional(z.boolean()),
};
