import * as z from 'zod/mini';
import { climate } from './climate.js';
import { count, field, id, nonNegative, optionalIn, positive, text } from './fields.js';
import { unheatedSpace } from './unheated-spaces.js';
import { roomsSiteFields } from './physics/rooms.js';
import { weatherSiteFields } from './physics/weather.js';
import { zoningFields } from './services/zoning.js';

export const project = z.strictObject({
  kind: z.optional(z.enum(['new', 'renovation', 'extension', 'existing'])),
  singleMeasures: z.optional(z.boolean()),
  date: z.optional(z.iso.date()),
});

export const site = z.strictObject({
  country: field(
    z.string().check(z.regex(/^[A-Z]{2}$/)),
    '',
    'Country as its two-letter code',
    'Land als Kürzel aus zwei Buchstaben',
  ),
  state: z.optional(text),
  postcode: optionalIn(z.union([text, z.int().check(z.gte(0))]), '1'),
  altitude: optionalIn(z.number().check(z.gte(-500), z.lte(9000)), 'm'),
  latitude: optionalIn(z.number().check(z.gte(-90), z.lte(90)), '°'),
  climate: z.optional(climate),
  ...roomsSiteFields,
  ...weatherSiteFields,
  ground: z.optional(
    z.strictObject({
      conductivity: optionalIn(positive, 'W/(m·K)'),
      flowingGroundwater: z.optional(z.boolean()),
    }),
  ),
});

const linearBridge = z.strictObject({
  id,
  psi: field(
    z.number().check(z.gte(-10), z.lte(10)),
    'W/(m·K)',
    'Linear thermal transmittance',
    'Längenbezogener Wärmedurchgangskoeffizient',
  ),
  length: field(nonNegative, 'm', 'Length', 'Länge'),
});

export const building = z.strictObject({
  dwellings: optionalIn(count, '1'),
  storeys: optionalIn(count, '1'),
  storeyHeight: optionalIn(z.number().check(z.gte(1), z.lte(20)), 'm'),
  attachment: z.optional(z.enum(['detached', 'one-side', 'other'])),
  mass: z.optional(z.enum(['light', 'medium', 'heavy', 'very-heavy'])),
  wallThickness: optionalIn(positive, 'm'),
  airtightness: z.optional(
    z.strictObject({
      tested: z.optional(z.boolean()),
      n50: optionalIn(nonNegative, '1/h'),
      obviousLeaks: z.optional(z.boolean()),
    }),
  ),
  thermalBridges: z.optional(
    z.strictObject({
      surcharge: optionalIn(z.number().check(z.gte(0), z.lte(1)), 'W/(m²·K)'),
      linear: z.optional(z.array(linearBridge).check(z.minLength(1))),
      insideInsulation: z.optional(z.boolean()),
    }),
  ),
  unheatedSpaces: z.optional(z.array(unheatedSpace)),
});

export const zone = z.strictObject({
  id,
  use: field(
    z.enum([
      'residential',
      'office',
      'school',
      'university',
      'hospital',
      'care-home',
      'hotel',
      'restaurant',
      'events',
      'sports',
      'pool',
      'retail',
      'workshop',
      'warehouse',
      'other',
    ]),
    '',
    'Use',
    'Nutzung',
  ),
  temperature: optionalIn(z.number().check(z.gte(0), z.lte(40)), '°C'),
  grossVolume: optionalIn(positive, 'm³'),
  netVolume: optionalIn(positive, 'm³'),
  grossFloorArea: optionalIn(positive, 'm²'),
  netFloorArea: optionalIn(positive, 'm²'),
  livingArea: optionalIn(positive, 'm²'),
  ...zoningFields,
});
