import * as z from 'zod/mini';
import { angle, azimuth, count, field, fraction, id, nonNegative, optionalIn, positive, text } from './fields.js';
import { blind } from './physics/blind.js';
import { insulationSurfaceFields, insulationOpeningFields } from './physics/insulation.js';
import { shuttersOpeningFields } from './physics/shutters.js';
import { roomsOpeningFields } from './physics/rooms.js';
import { daylightOpeningFields } from './services/lighting.js';

export const transmittance = z.number().check(z.gte(0.001), z.lte(100));
const u = field(transmittance, 'W/(m²·K)', 'Thermal transmittance', 'Wärmedurchgangskoeffizient');
const width = field(positive, 'm', 'Width', 'Breite');
const height = field(positive, 'm', 'Height', 'Höhe');
const copies = optionalIn(count, '1');
const renewed = z.optional(z.boolean());
const psi = field(
  z.number().check(z.gte(0), z.lte(10)),
  'W/(m·K)',
  'Linear transmittance of the edge',
  'Längenbezogener Wärmedurchgangskoeffizient des Randverbunds',
);
const panes = z.array(z.strictObject({ width, height, count: copies })).check(z.minLength(1));

export const opening = z.strictObject({
  id,
  kind: field(
    z.enum(['window', 'door', 'gate', 'dome', 'glass-roof']),
    '',
    'Kind; a window in a roof is a roof window',
    'Art; ein Fenster im Dach ist ein Dachflächenfenster',
  ),
  form: z.optional(z.enum(['curtain-wall', 'rooflight-band'])),
  area: optionalIn(nonNegative, 'm²'),
  width: z.optional(width),
  height: z.optional(height),
  count: copies,
  u: optionalIn(transmittance, 'W/(m²·K)'),
  frame: z.optional(
    z.strictObject({
      u,
      width: optionalIn(positive, 'm'),
    }),
  ),
  glazing: z.optional(
    z.strictObject({
      u,
      psi,
      panes: z.optional(panes),
    }),
  ),
  panel: z.optional(z.strictObject({ u, psi, panes: field(panes, '', 'Visible panels', 'Sichtbare Füllungen') })),
  g: optionalIn(fraction, '1'),
  glazedFraction: optionalIn(fraction, '1'),
  shading: optionalIn(fraction, '1'),
  blind: z.optional(blind),
  obstruction: z.optional(
    z.strictObject({
      horizon: optionalIn(angle, '°'),
      overhang: optionalIn(angle, '°'),
      fin: optionalIn(angle, '°'),
    }),
  ),
  renewed,
  ...insulationOpeningFields,
  ...shuttersOpeningFields,
  ...roomsOpeningFields,
  ...daylightOpeningFields,
});

const adjacentSpace = z.strictObject({
  space: z.optional(text),
  zone: z.optional(text),
  neighbour: z.optional(z.enum(['same-unit', 'other-unit', 'other-building'])),
  glazing: z.optional(z.enum(['single', 'double', 'low-e'])),
  insulated: z.optional(z.boolean()),
  roof: z.optional(z.enum(['open-tiles', 'felted-tiles', 'low-emissivity', 'boarded'])),
  depth: optionalIn(nonNegative, 'm'),
  height: optionalIn(nonNegative, 'm'),
  wallU: optionalIn(transmittance, 'W/(m²·K)'),
  vents: optionalIn(nonNegative, 'm²/m'),
  floorU: optionalIn(transmittance, 'W/(m²·K)'),
});

export const surface = z.strictObject({
  id,
  zone: z.optional(text),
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
  tilt: optionalIn(angle, '°'),
  u: optionalIn(transmittance, 'W/(m²·K)'),
  construction: z.optional(text),
  absorptance: optionalIn(fraction, '1'),
  perimeter: optionalIn(nonNegative, 'm'),
  depth: optionalIn(nonNegative, 'm'),
  edgeInsulation: z.optional(
    z.strictObject({
      position: field(z.enum(['horizontal', 'vertical']), '', 'How it lies', 'Lage'),
      extent: field(positive, 'm', 'Width or depth', 'Breite oder Tiefe'),
      thickness: field(positive, 'm', 'Thickness', 'Dicke'),
      conductivity: field(positive, 'W/(m·K)', 'Thermal conductivity', 'Wärmeleitfähigkeit'),
    }),
  ),
  adjacent: z.optional(adjacentSpace),
  surfaceHeating: z.optional(z.boolean()),
  transparentInsulation: z.optional(
    z.strictObject({
      g: field(
        fraction,
        '1',
        'Total solar energy transmittance of the transparent layers',
        'Gesamtenergiedurchlassgrad der transparenten Schichten',
      ),
      u: field(
        transmittance,
        'W/(m²·K)',
        'Thermal transmittance from the absorber to the outside air',
        'Wärmedurchgangskoeffizient vom Absorber zur Außenluft',
      ),
      glazedFraction: optionalIn(fraction, '1'),
      shading: optionalIn(fraction, '1'),
    }),
  ),
  temperatureFactor: optionalIn(z.number().check(z.gte(0), z.lte(2)), '1'),
  renewed,
  ...insulationSurfaceFields,
  openings: z.optional(z.array(opening)),
});
