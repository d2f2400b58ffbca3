import * as z from 'zod';
import { angle, azimuth, count, field, fraction, id, nonNegative, optional, positive, text } from './fields.js';
import { blind } from './physics/blind.js';
import { insulationSurfaceFields, insulationOpeningFields } from './physics/insulation.js';
import { shuttersOpeningFields } from './physics/shutters.js';
import { roomsOpeningFields } from './physics/rooms.js';
import { daylightOpeningFields } from './services/lighting.js';

export const transmittance = z.number().min(0.001).max(100);
const u = field(transmittance, 'W/(m²·K)', 'Thermal transmittance', 'Wärmedurchgangskoeffizient');
const width = field(positive, 'm', 'Width', 'Breite');
const height = field(positive, 'm', 'Height', 'Höhe');
const copies = optional(count, '', 'Number of equal ones', 'Anzahl gleicher Stücke');
const renewed = optional(z.boolean(), '', 'The renovation touches it', 'Wird bei der Sanierung erneuert');
const psi = field(
  z.number().min(0).max(10),
  'W/(m·K)',
  'Linear transmittance of the edge',
  'Längenbezogener Wärmedurchgangskoeffizient des Randverbunds',
);
const panes = z.array(z.strictObject({ width, height, count: copies })).min(1);

export const opening = z.strictObject({
  id,
  kind: field(
    z.enum(['window', 'door', 'gate', 'dome', 'glass-roof']),
    '',
    'Kind; a window in a roof is a roof window',
    'Art; ein Fenster im Dach ist ein Dachflächenfenster',
  ),
  form: optional(
    z.enum(['curtain-wall', 'rooflight-band']),
    '',
    'Marks a window as a curtain wall, or a dome or glass roof as a continuous rooflight',
    'Kennzeichnet ein Fenster als Vorhangfassade oder eine Kuppel oder ein Glasdach als Lichtband',
  ),
  area: optional(
    nonNegative,
    'm²',
    'Area of the rough opening; or give width and height',
    'Fläche der Rohbauöffnung; oder Breite und Höhe',
  ),
  width: width.optional(),
  height: height.optional(),
  count: copies,
  u: optional(
    transmittance,
    'W/(m²·K)',
    'Thermal transmittance; or give frame and glazing',
    'Wärmedurchgangskoeffizient; oder Rahmen und Verglasung',
  ),
  frame: optional(
    z.strictObject({
      u,
      width: optional(positive, 'm', 'Visible width all round one pane', 'Ansichtsbreite rund um eine Scheibe'),
    }),
    '',
    'The frame',
    'Der Rahmen',
  ),
  glazing: optional(
    z.strictObject({
      u,
      psi,
      panes: optional(
        panes,
        '',
        'Visible panes; left out, one fills the frame',
        'Sichtbare Scheiben; ohne Angabe füllt eine den Rahmen',
      ),
    }),
    '',
    'The glazing',
    'Die Verglasung',
  ),
  panel: optional(
    z.strictObject({ u, psi, panes: field(panes, '', 'Visible panels', 'Sichtbare Füllungen') }),
    '',
    'Opaque panels',
    'Opake Füllungen',
  ),
  g: optional(
    fraction,
    '',
    'Total solar energy transmittance of the glazing',
    'Gesamtenergiedurchlassgrad der Verglasung',
  ),
  glazedFraction: optional(fraction, '', 'Share of glass in the area', 'Glasanteil der Fläche'),
  shading: optional(
    fraction,
    '',
    "Fixed shading factor, for editions of the site's country",
    'Verschattungsfaktor, für Fassungen des Standortlandes',
  ),
  blind: optional(blind, '', 'Shading device', 'Sonnenschutzvorrichtung'),
  obstruction: optional(
    z.strictObject({
      horizon: optional(angle, '°', 'Angle to the top of what stands opposite', 'Verbauungswinkel'),
      overhang: optional(angle, '°', 'Angle to the edge of an overhang', 'Überhangwinkel'),
      fin: optional(angle, '°', 'Angle to the edge of a side fin', 'Seitenwinkel'),
    }),
    '',
    'What shades it, seen from its centre',
    'Verschattung, von der Fenstermitte aus gesehen',
  ),
  renewed,
  ...insulationOpeningFields,
  ...shuttersOpeningFields,
  ...roomsOpeningFields,
  ...daylightOpeningFields,
});

const adjacentSpace = z.strictObject({
  space: optional(
    text,
    '',
    'Id of its entry in building.unheatedSpaces',
    'Name seines Eintrags in building.unheatedSpaces',
  ),
  zone: optional(
    text,
    '',
    'Id of the zone on the other side of a heated boundary; list the surface once, for either zone',
    'Name der Zone hinter einer Fläche gegen beheizte Räume; die Fläche wird einmal angegeben, für eine der beiden Zonen',
  ),
  neighbour: optional(
    z.enum(['same-unit', 'other-unit', 'other-building']),
    '',
    'Whose heated room it is',
    'Wem der beheizte Raum gehört',
  ),
  glazing: optional(z.enum(['single', 'double', 'low-e']), '', 'Glazing of a sunspace', 'Verglasung eines Glasvorbaus'),
  insulated: optional(
    z.boolean(),
    '',
    'The walls of an unheated basement are insulated',
    'Der unbeheizte Keller hat eine Perimeterdämmung',
  ),
  roof: optional(
    z.enum(['open-tiles', 'felted-tiles', 'low-emissivity', 'boarded']),
    '',
    'Covering of an attic, to count it as a layer of the construction',
    'Deckung eines Dachraums, um ihn als Schicht des Bauteils zu rechnen',
  ),
  depth: optional(
    nonNegative,
    'm',
    'Depth of an unheated basement below ground',
    'Tiefe des unbeheizten Kellers im Erdreich',
  ),
  height: optional(nonNegative, 'm', 'Height of its walls above ground', 'Höhe seiner Wände über dem Erdreich'),
  wallU: optional(
    transmittance,
    'W/(m²·K)',
    'Thermal transmittance of its walls',
    'Wärmedurchgangskoeffizient seiner Wände',
  ),
  vents: optional(
    nonNegative,
    'm²/m',
    'Vent area of a crawl space per metre of perimeter',
    'Lüftungsöffnungen eines Kriechkellers je Meter Umfang',
  ),
  floorU: optional(
    transmittance,
    'W/(m²·K)',
    'Thermal transmittance of its floor',
    'Wärmedurchgangskoeffizient seines Bodens',
  ),
});

export const surface = z.strictObject({
  id,
  zone: optional(
    text,
    '',
    'Zone that it encloses; needed where there are several',
    'Zone, die sie umschließt; nötig, wenn es mehrere gibt',
  ),
  kind: field(
    z.enum(['wall', 'roof', 'ceiling', 'floor']),
    '',
    'Kind, as seen from the heated zone',
    'Art, von der beheizten Zone aus gesehen',
  ),
  boundary: field(
    z.enum([
      'outside',
      'ground',
      'attic',
      'basement',
      'crawl-space',
      'garage',
      'underground-garage',
      'sunspace',
      'unheated',
      'low-heated',
      'heated',
    ]),
    '',
    'What lies on the other side',
    'Was auf der anderen Seite liegt',
  ),
  area: field(nonNegative, 'm²', 'Gross area, openings included', 'Bruttofläche einschließlich der Öffnungen'),
  azimuth,
  tilt: optional(
    angle,
    '°',
    'Tilt from the horizontal; left out, 90 for walls and 0 otherwise',
    'Neigung; ohne Angabe 90 bei Wänden, sonst 0',
  ),
  u: optional(
    transmittance,
    'W/(m²·K)',
    'Thermal transmittance, surface resistances included',
    'Wärmedurchgangskoeffizient mit Wärmeübergangswiderständen',
  ),
  construction: optional(text, '', 'Id of its construction, in place of u', 'Name seines Aufbaus, statt u'),
  absorptance: optional(fraction, '', 'Solar absorptance', 'Strahlungsabsorptionsgrad'),
  perimeter: optional(nonNegative, 'm', 'Exposed edge of a floor', 'Exponierter Umfang eines Bodens'),
  depth: optional(
    nonNegative,
    'm',
    'Depth below ground, in a heated basement',
    'Tiefe im Erdreich, im beheizten Keller',
  ),
  edgeInsulation: optional(
    z.strictObject({
      position: field(z.enum(['horizontal', 'vertical']), '', 'How it lies', 'Lage'),
      extent: field(positive, 'm', 'Width or depth', 'Breite oder Tiefe'),
      thickness: field(positive, 'm', 'Thickness', 'Dicke'),
      conductivity: field(positive, 'W/(m·K)', 'Thermal conductivity', 'Wärmeleitfähigkeit'),
    }),
    '',
    'Insulation along the edge of a slab',
    'Randdämmung einer Bodenplatte',
  ),
  adjacent: optional(adjacentSpace, '', 'The space on the other side', 'Der Raum auf der anderen Seite'),
  surfaceHeating: optional(
    z.boolean(),
    '',
    'It holds a floor, wall or ceiling heating',
    'Sie enthält eine Fußboden-, Wand- oder Deckenheizung',
  ),
  transparentInsulation: optional(
    z.strictObject({
      g: field(
        fraction,
        '',
        'Total solar energy transmittance of the transparent layers',
        'Gesamtenergiedurchlassgrad der transparenten Schichten',
      ),
      u: field(
        transmittance,
        'W/(m²·K)',
        'Thermal transmittance from the absorber to the outside air',
        'Wärmedurchgangskoeffizient vom Absorber zur Außenluft',
      ),
      glazedFraction: optional(
        fraction,
        '',
        'Share of the area that frames leave open',
        'Flächenanteil, den die Rahmen frei lassen',
      ),
      shading: optional(fraction, '', 'Fixed shading factor', 'Verschattungsfaktor'),
    }),
    '',
    'Transparent insulation on its outside; the U-value of the surface includes it',
    'Transparente Wärmedämmung an der Außenseite; der U-Wert der Fläche enthält sie',
  ),
  temperatureFactor: optional(
    z.number().min(0).max(2),
    '',
    "Temperature factor, for editions of the site's country",
    'Temperatur-Korrekturfaktor, für Fassungen des Standortlandes',
  ),
  renewed,
  ...insulationSurfaceFields,
  openings: optional(z.array(opening), '', 'Windows and doors in it', 'Fenster und Türen darin'),
});
