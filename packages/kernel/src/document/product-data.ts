import * as z from 'zod/mini';
import { nonNegative, optionalIn } from './fields.js';
import { waterTemperature } from './plant-fields.js';

const efficiency = z.number().check(z.gte(0.3), z.lte(1.11));
const cops = z.array(z.number().check(z.gte(1), z.lte(10))).check(z.length(3));

export const boilerData = {
  efficiency: optionalIn(efficiency, '1'),
  partLoadEfficiency: optionalIn(efficiency, '1'),
  standbyLoss: optionalIn(z.number().check(z.gte(0), z.lte(0.2)), '1'),
  modulating: z.optional(z.boolean()),
  testReturn: optionalIn(waterTemperature, '°C'),
  partLoadAuxiliaryPower: optionalIn(nonNegative, 'W'),
  heatsRoom: z.optional(z.boolean()),
};

export const heatPumpData = {
  cop: optionalIn(z.number().check(z.gte(1), z.lte(10)), '1'),
  copAt35: optionalIn(cops, '1'),
  copAt55: optionalIn(cops, '1'),
  hotWaterCop: optionalIn(z.number().check(z.gte(1), z.lte(10)), '1'),
  testSpread: optionalIn(z.number().check(z.gte(3), z.lte(15)), 'K'),
  backUp: z.optional(z.boolean()),
};

export const collectorData = {
  collector: z.optional(z.enum(['flat-plate', 'evacuated-tube'])),
  opticalEfficiency: optionalIn(z.number().check(z.gte(0.1), z.lte(1)), '1'),
  lossCoefficient: optionalIn(z.number().check(z.gte(0.1), z.lte(8)), 'W/(m²·K)'),
  quadraticLossCoefficient: optionalIn(z.number().check(z.gte(0), z.lte(0.05)), 'W/(m²·K²)'),
  angleModifier: optionalIn(z.number().check(z.gte(0.5), z.lte(1.5)), '1'),
  heatCapacity: optionalIn(z.number().check(z.gte(1), z.lte(80)), 'kJ/(m²·K)'),
};
