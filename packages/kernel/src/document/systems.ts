import * as z from 'zod/mini';
import { azimuth, field, fraction, id, optionalIn, positive } from './fields.js';
import { generator } from './generators.js';
import { heating, hotWater } from './networks.js';
import { area, installed, tilt } from './plant-fields.js';
import { airHandlingFields } from './services/air-handling.js';
import { chiller, coolingCircuitFields } from './services/chillers.js';
import { lighting } from './services/lighting.js';

export const ventilation = z.strictObject({
  id,
  kind: field(
    z.enum(['exhaust', 'balanced']),
    '',
    'Exhaust only, or supply and exhaust',
    'Abluftanlage oder Zu- und Abluftanlage',
  ),
  year: installed,
  motor: z.optional(z.enum(['ac', 'dc'])),
  heatRecovery: optionalIn(fraction, '1'),
  groundExchanger: optionalIn(fraction, '1'),
  share: optionalIn(fraction, '1'),
  ducts: z.optional(z.enum(['inside', 'attic', 'basement'])),
  fanPower: optionalIn(z.number().check(z.gte(0), z.lte(5)), 'Wh/m³'),
  roomByRoom: z.optional(z.boolean()),
  demandControlled: z.optional(z.boolean()),
  ...airHandlingFields,
});

export const cooling = z.strictObject({
  id,
  kind: field(
    z.enum(['room-units', 'supply-air', 'chilled-surfaces', 'fan-coils', 'natural-sink', 'other']),
    '',
    'Fixed room units of class A to C, a reversible heat pump in the ventilation, surfaces or fan coils with chilled water, or the ground or water alone',
    'Feste Raumklimageräte der Klassen A bis C, reversible Wärmepumpe in der Lüftung, Kühlflächen oder Ventilatorkonvektoren mit Kaltwasser oder allein eine erneuerbare Wärmesenke',
  ),
  share: optionalIn(fraction, '1'),
  ...coolingCircuitFields,
});

export const photovoltaics = z.strictObject({
  id,
  area,
  peakPower: optionalIn(positive, 'kW'),
  cells: z.optional(z.enum(['monocrystalline', 'polycrystalline'])),
  azimuth,
  tilt,
  cooling: z.optional(z.enum(['unventilated', 'moderate', 'strong'])),
  performanceFactor: optionalIn(z.number().check(z.gte(0.3), z.lte(1)), '1'),
  battery: optionalIn(positive, 'kWh'),
});

export const systems = z.strictObject({
  generators: z.optional(z.array(generator)),
  heating: z.optional(z.array(heating)),
  hotWater: z.optional(z.array(hotWater)),
  ventilation: z.optional(z.array(ventilation)),
  cooling: z.optional(z.array(cooling)),
  chillers: z.optional(z.array(chiller)),
  lighting: z.optional(z.array(lighting)),
  photovoltaics: z.optional(z.array(photovoltaics)),
});
