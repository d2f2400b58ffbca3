import * as z from 'zod/mini';
import { field, fraction, id, nonNegative, optionalIn, positive, text } from './fields.js';
import { carrier, generator } from './generators.js';

const span = {
  from: field(z.iso.date(), '', 'First day', 'Erster Tag'),
  to: field(z.iso.date(), '', 'Last day', 'Letzter Tag'),
};

const hotWaterParts = {
  hotWater: optionalIn(nonNegative, 'kWh'),
  hotWaterVolume: optionalIn(nonNegative, 'm³'),
};

const period = z.strictObject({
  ...span,
  amount: field(
    nonNegative,
    '{unit of the meter}',
    "Amount used; in the meter's unit",
    'Verbrauchte Menge; in der Einheit des Zählers',
  ),
  ...hotWaterParts,
});

const reading = z.strictObject({
  date: field(z.iso.date(), '', 'Day of the reading', 'Tag der Ablesung'),
  value: field(
    nonNegative,
    '{unit of the meter}',
    "Meter reading; in the meter's unit",
    'Zählerstand; in der Einheit des Zählers',
  ),
  ...hotWaterParts,
});

const { technology, supplier, primaryEnergyFactor, emissionFactor, renewableShare } = generator.shape;

const meter = z.strictObject({
  id,
  carrier: field(carrier, '', 'Energy carrier', 'Energieträger'),
  serves: field(
    z.enum(['heating', 'heating-and-hot-water', 'hot-water', 'cooling', 'electricity']),
    '',
    'What it supplies; electricity: lighting, ventilation and drives of a non-residential building',
    'Was er versorgt; electricity: Beleuchtung, Lüftung und Hilfsenergie eines Nichtwohngebäudes',
  ),
  unit: field(
    z.enum(['kWh', 'kWh-gross', 'MWh', 'MWh-gross', 'GJ', 'l', 'm3', 'kg', 't', 'stacked-m3', 'loose-m3']),
    '',
    'Unit of the amounts; energy is on the net calorific value unless it says gross',
    'Einheit der Mengen; Energie nach Heizwert, mit „gross“ nach Brennwert',
  ),
  calorificValue: optionalIn(positive, 'kWh/unit'),
  grossCalorificValue: optionalIn(positive, 'kWh/unit'),
  periods: z.optional(z.array(period).check(z.minLength(1), z.maxLength(2000))),
  readings: z.optional(z.array(reading).check(z.minLength(2), z.maxLength(2000))),
  hotWaterShare: optionalIn(fraction, '1'),
  hotWaterTemperature: optionalIn(z.number().check(z.gte(20), z.lte(95)), '°C'),
  heatPump: z.optional(z.boolean()),
  technology,
  supplier,
  primaryEnergyFactor,
  emissionFactor,
  renewableShare,
});

const vacancy = z.strictObject({
  ...span,
  share: optionalIn(fraction, '1'),
  area: optionalIn(positive, 'm²'),
});

const climateFactor = z.strictObject({
  ...span,
  factor: field(z.number().check(z.gte(0.2), z.lte(3)), '1', 'Climate factor', 'Klimafaktor'),
});

export const consumption = z.strictObject({
  meters: field(
    z.array(meter).check(z.minLength(1), z.maxLength(200)),
    '',
    'One entry for each meter or fuel',
    'Ein Eintrag je Zähler oder Brennstoff',
  ),
  decentralHotWater: z.optional(z.boolean()),
  heatedBasement: z.optional(z.boolean()),
  cooledArea: optionalIn(nonNegative, 'm²'),
  vacancies: z.optional(z.array(vacancy).check(z.maxLength(2000))),
  climateFactors: z.optional(z.array(climateFactor)),
  climateFactorFiles: z.optional(z.union([text, z.array(text).check(z.minLength(1))])),
});
