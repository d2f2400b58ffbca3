import * as z from 'zod/mini';
import { field, id, nonNegative, optionalIn, positive, text } from './fields.js';
import { installed, location, place, waterTemperature } from './plant-fields.js';
import { zones } from './services/zoning.js';

const insulation = z.enum(['none', '1/3', '2/3', '3/3', '3/2', '2/1']);
const areaShare = z.number().check(z.gte(0.001), z.lte(1));

export const pipe = z.strictObject({
  part: field(z.enum(['mains', 'risers', 'branches']), '', 'Part of the network', 'Teil des Netzes'),
  length: field(nonNegative, 'm', 'Laid length', 'Verlegte Länge'),
  u: field(nonNegative, 'W/(m·K)', 'Heat loss per metre', 'Längenbezogener Wärmedurchgangskoeffizient'),
  location: field(place, '', 'Where it runs', 'Lage'),
  innerDiameter: optionalIn(z.number().check(z.gte(0.004), z.lte(1)), 'm'),
  insulationThickness: optionalIn(z.number().check(z.gte(0), z.lte(0.5)), 'm'),
  insulationConductivity: optionalIn(z.number().check(z.gte(0.01), z.lte(0.2)), 'W/(m·K)'),
});

const network = {
  id,
  zones,
  generators: field(
    z.array(text).check(z.minLength(1)),
    '',
    'Ids of the generators that feed it',
    'Namen der Erzeuger, die es speisen',
  ),
  share: optionalIn(areaShare, '1'),
  year: installed,
  insulatedLater: z.optional(z.boolean()),
  distribution: z.optional(place),
  insulation: z.optional(
    z.strictObject({
      mains: z.optional(insulation),
      risers: z.optional(insulation),
      branches: z.optional(insulation),
      fittings: z.optional(z.enum(['insulated', 'bare'])),
    }),
  ),
  pipes: z.optional(z.array(pipe).check(z.minLength(1))),
};

const store = {
  location,
  year: installed,
  pumpPower: optionalIn(nonNegative, 'W'),
  volume: optionalIn(positive, 'l'),
  standbyLoss: optionalIn(nonNegative, 'kWh/d'),
};

export const heating = z.strictObject({
  ...network,
  emitter: z.optional(z.enum(['radiators', 'floor', 'wall', 'ceiling', 'air', 'radiant'])),
  airOutlet: z.optional(z.enum(['side', 'above'])),
  warmAirReturn: z.optional(z.boolean()),
  fan: z.optional(z.enum(['axial', 'radial'])),
  emittersAtInnerWalls: z.optional(z.boolean()),
  perFlat: z.optional(z.boolean()),
  control: z.optional(
    z.enum(['manual', 'zone-thermostat', 'thermostat-2k', 'thermostat-1k', 'electronic', 'optimising']),
  ),
  certifiedControl: z.optional(z.boolean()),
  balancing: z.optional(z.enum(['none', 'static', 'dynamic'])),
  flow: optionalIn(waterTemperature, '°C'),
  return: optionalIn(waterTemperature, '°C'),
  risers: z.optional(place),
  risersAtOuterWalls: z.optional(z.boolean()),
  pump: z.optional(z.enum(['uncontrolled', 'controlled'])),
  pumpPower: optionalIn(nonNegative, 'W'),
  pumpManagement: z.optional(z.enum(['none', 'outdoor', 'room'])),
  store: z.optional(z.strictObject(store)),
});

export const hotWater = z.strictObject({
  ...network,
  supply: z.optional(z.enum(['central', 'flat', 'two-rooms', 'one-room', 'single-tap'])),
  pipePerHeater: optionalIn(nonNegative, 'm'),
  circulation: z.optional(z.boolean()),
  pump: z.optional(z.enum(['uncontrolled', 'controlled'])),
  pumpPower: optionalIn(nonNegative, 'W'),
  stubs: z.optional(z.enum(['plastic', 'copper', 'steel'])),
  sharedServiceWall: z.optional(z.boolean()),
  store: z.optional(
    z.strictObject({
      kind: z.optional(z.enum(['indirect', 'solar'])),
      ...store,
    }),
  ),
});
