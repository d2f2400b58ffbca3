import * as z from 'zod';
import { azimuth, field, optional, year } from './fields.js';
import { generator } from './generators.js';
import { heating, hotWater } from './networks.js';
import { SHUTTER_BOXES, size, surveyParts } from './survey-parts.js';
import { surveyServices } from './survey-services.js';

const side = z.number().min(2).max(300);
const few = z.int().min(0).max(20);
const { technology, power, carrier, source, supplier, storageHeater, location, renewed } = generator.shape;

const outline = {
  length: optional(side, 'm', 'Outer length of the front, along the ridge', 'Außenlänge der Front, längs des Firsts'),
  width: optional(side, 'm', 'Outer width, from front to back', 'Außenbreite, von vorn nach hinten'),
  storeys: optional(
    z.int().min(1).max(60),
    '',
    'Number of full storeys, without basement and attic',
    'Zahl der Vollgeschosse, ohne Keller und Dachgeschoss',
  ),
  eavesHeight: optional(
    z.number().min(2).max(200),
    'm',
    'Height from the ground floor to the eaves',
    'Höhe vom Erdgeschossboden bis zur Traufe',
  ),
  kneeWall: optional(
    z.number().min(0).max(3),
    'm',
    'Height from the floor of the attic to the eaves',
    'Höhe des Kniestocks',
  ),
  roofShape: optional(
    z.enum(['gable', 'hip', 'shed', 'flat']),
    '',
    'Shape of the roof; a shed roof rises from front to back',
    'Dachform; ein Pultdach steigt von vorn nach hinten',
  ),
  roofPitch: optional(z.number().min(3).max(70), '°', 'Pitch of the roof', 'Dachneigung'),
  attic: optional(z.enum(['unheated', 'heated']), '', 'The space below a pitched roof', 'Der Dachraum'),
  basement: optional(z.enum(['none', 'unheated', 'heated']), '', 'The basement', 'Der Keller'),
  basementDepth: optional(
    z.number().min(0.1).max(6),
    'm',
    'Depth of a heated basement below ground',
    'Tiefe des beheizten Kellers im Erdreich',
  ),
  attachment: optional(
    z.enum(['detached', 'left', 'right', 'both']),
    '',
    'Sides that join heated neighbours, seen from before the front',
    'Seiten, an die beheizte Nachbarn angebaut sind, von vorn gesehen',
  ),
  azimuth: field(azimuth, '°', 'Direction that the front faces', 'Ausrichtung der Front'),
};

const details = {
  roomWidths: optional(
    size.min(1),
    'm',
    'Widths of all rooms along their window walls, added up over all storeys',
    'Summe der Raumbreiten an den Fensterwänden aller Geschosse',
  ),
  roomHeight: optional(z.number().min(1.8).max(30), 'm', 'Clear height of the rooms', 'Lichte Raumhöhe'),
  shutterBoxes: optional(z.enum(['none', ...SHUTTER_BOXES]), '', 'Roller-shutter boxes', 'Rollladenkästen'),
  radiatorNiches: optional(z.boolean(), '', 'There are radiator niches below the windows', 'Mit Heizkörpernischen'),
  smallProjections: optional(
    z.boolean(),
    '',
    'The façades have projections or recesses of up to 0.5 m',
    'Die Fassaden haben Vor- oder Rücksprünge bis 0,5 m',
  ),
  projections: optional(few, '', 'Number of deeper projections and recesses', 'Zahl der tieferen Vor- und Rücksprünge'),
  dormers: optional(few, '', 'Number of dormers', 'Zahl der Gauben'),
  dormerLength: optional(z.number().min(0.5).max(300), 'm', 'Length of all dormers together', 'Länge aller Gauben'),
  basementStairs: optional(
    few,
    '',
    'Number of inner stairs down to an unheated basement',
    'Zahl der innenliegenden Abgänge zum unbeheizten Keller',
  ),
  stairHead: optional(
    size,
    'm²',
    'Plan area of a stairwell that rises into the unheated attic without a thermal closure',
    'Grundfläche eines Treppenaufgangs ohne thermischen Abschluss zum unbeheizten Dachraum',
  ),
  shaft: optional(
    size,
    'm²',
    'Plan area of such a lift or service shaft',
    'Grundfläche eines solchen Aufzugs- oder Leitungsschachts',
  ),
  staircases: optional(
    few.min(1),
    '',
    'Number of such stairwells, each with its shaft; left out, one',
    'Zahl solcher Treppenaufgänge, jeder mit seinem Schacht; ohne Angabe einer',
  ),
};

const made = optional(z.int().min(1800).max(2200), '', 'Year of manufacture', 'Baujahr');

const plant = {
  heating: optional(
    z.strictObject({
      kind: optional(
        z.enum(['boiler', 'heat-pump', 'district-heat', 'electric', 'stove']),
        '',
        'Kind of generator; electric heaters and stoves stand in the rooms',
        'Art des Erzeugers; Elektrogeräte und Öfen stehen in den Räumen',
      ),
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
      pipesYear: optional(
        year,
        '',
        'Year of the pipes for heating and hot water; left out, that of the building',
        'Einbaujahr der Heizungs- und Warmwasserleitungen; ohne Angabe das Baujahr',
      ),
      insulatedLater: heating.shape.insulatedLater,
      risers: heating.shape.risers,
      pipeInsulation: field(
        heating.shape.insulation.unwrap().shape.mains,
        '',
        'Thickness of the insulation of the mains over their diameter',
        'Verhältnis von Dämmdicke zu Durchmesser der Verteilleitungen',
      ),
    }),
    '',
    'The heating',
    'Die Heizung',
  ),
  hotWater: optional(
    z.strictObject({
      kind: optional(
        z.enum(['with-heating', 'electric-instant', 'electric-store', 'gas-instant']),
        '',
        'What heats the water: the generator of the heating, or a heater in each flat',
        'Was das Wasser erwärmt: der Erzeuger der Heizung oder ein Gerät je Wohnung',
      ),
      year: made,
      circulation: hotWater.shape.circulation,
      collectorArea: optional(size.min(0.5), 'm²', 'Area of solar collectors', 'Fläche der Solarkollektoren'),
    }),
    '',
    'The hot water',
    'Das Warmwasser',
  ),
};

export const survey = z.strictObject({
  year: field(year, '', 'Year in which the building was completed', 'Baujahr des Gebäudes'),
  ...outline,
  ...surveyParts,
  ...details,
  ...plant,
  ...surveyServices,
});
