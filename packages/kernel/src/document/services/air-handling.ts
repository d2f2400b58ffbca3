import * as z from 'zod/mini';
import { fraction, nonNegative, optionalIn, positive, text } from '../fields.js';
import { zones } from './zoning.js';

const fan = z.strictObject({
  specificPower: optionalIn(z.number().check(z.gte(0), z.lte(20)), 'kW/(m³/s)'),
  pressure: optionalIn(z.number().check(z.gte(0), z.lte(10000)), 'Pa'),
  efficiency: optionalIn(z.number().check(z.gte(0.05), z.lte(1)), '1'),
});

export const airHandlingFields = {
  zones,
  flow: optionalIn(positive, 'm³/h'),
  variableFlow: z.optional(z.boolean()),
  sensor: z.optional(z.enum(['presence', 'air-quality'])),
  supplyTemperature: optionalIn(z.number().check(z.gte(12), z.lte(30)), '°C'),
  heatedBy: z.optional(text),
  cooledBy: z.optional(text),
  humidifier: z.optional(z.enum(['electric-steam', 'gas-steam', 'evaporative'])),
  humidityControl: z.optional(z.enum(['with-tolerance', 'exact'])),
  recoveryKind: z.optional(z.enum(['plate', 'rotary', 'run-around', 'controlled-run-around'])),
  moistureRecovery: optionalIn(fraction, '1'),
  supplyFan: z.optional(fan),
  exhaustFan: z.optional(fan),
  outsideDuctArea: optionalIn(nonNegative, 'm²'),
};
