import * as z from 'zod/mini';
import { field, fraction, id, nonNegative, optionalIn, positive, text } from '../fields.js';
import { zones } from './zoning.js';

const chilledWater = z.number().check(z.gte(0), z.lte(25));
const pump = z.enum(['uncontrolled', 'controlled']);
const control = z.enum(['on-off', 'staged', 'continuous']);
const ratio = z.number().check(z.gte(0.2), z.lte(20));

export const coolingCircuitFields = {
  zones,
  chillers: z.optional(z.array(text).check(z.minLength(1))),
  flow: optionalIn(chilledWater, '°C'),
  return: optionalIn(chilledWater, '°C'),
  pump: z.optional(pump),
  specificPumpPower: optionalIn(nonNegative, 'W/kW'),
  eer: optionalIn(ratio, '1'),
  control: z.optional(control),
};

export const chiller = z.strictObject({
  id,
  kind: field(z.enum(['compression', 'absorption', 'district-cold']), '', 'Kind of chiller', 'Art des Kälteerzeugers'),
  compressor: z.optional(z.enum(['piston', 'scroll', 'screw', 'turbo'])),
  control: z.optional(control),
  heatRejection: z.optional(z.enum(['air', 'dry-cooler', 'wet-tower'])),
  power: optionalIn(positive, 'kW'),
  eer: optionalIn(ratio, '1'),
  flow: optionalIn(chilledWater, '°C'),
  pump: z.optional(pump),
  specificPumpPower: optionalIn(nonNegative, 'W/kW'),
  share: optionalIn(fraction, '1'),
  heatedBy: z.optional(text),
});
