import * as z from 'zod/mini';
import { field, fraction, id, nonNegative, optionalIn, positive, text } from './fields.js';
import { materialsLayerFields, materialsMaterialFields } from './physics/materials.js';
import { insulationLayerFields } from './physics/insulation.js';
import { moistureConstructionFields } from './physics/moisture.js';
import { transientLayerFields } from './physics/transient.js';

const material = {
  material: z.optional(text),
  name: z.optional(text),
  conductivity: optionalIn(positive, 'W/(m·K)'),
  resistance: optionalIn(positive, 'm²·K/W'),
  density: optionalIn(nonNegative, 'kg/m³'),
  specificHeat: optionalIn(positive, 'J/(kg·K)'),
  vapourResistanceFactor: optionalIn(positive, '1'),
  ...materialsMaterialFields,
};

export const section = z.strictObject({
  share: field(fraction, '1', 'Share of the area', 'Flächenanteil'),
  ...material,
  air: z.optional(z.enum(['unventilated'])),
});

export const layer = z.strictObject({
  thickness: optionalIn(positive, 'm'),
  ...material,
  air: z.optional(z.enum(['unventilated', 'slightly-ventilated', 'well-ventilated'])),
  sections: z.optional(z.array(section).check(z.minLength(1), z.maxLength(12))),
  crossed: z.optional(z.boolean()),
  taper: z.optional(z.enum(['rectangle', 'triangle-thickest-at-apex', 'triangle-thinnest-at-apex'])),
  sd: optionalIn(nonNegative, 'm'),
  airGaps: optionalIn(z.literal([0, 1, 2]), '1'),
  fasteners: z.optional(
    z.strictObject({
      perArea: field(nonNegative, '1/m²', 'Number per area', 'Anzahl je Fläche'),
      chi: optionalIn(nonNegative, 'W/K'),
      conductivity: optionalIn(positive, 'W/(m·K)'),
      diameter: optionalIn(positive, 'm'),
    }),
  ),
  heated: z.optional(z.boolean()),
  aboveWaterproofing: z.optional(z.boolean()),
  ...materialsLayerFields,
  ...insulationLayerFields,
  ...transientLayerFields,
});

export const construction = z.strictObject({
  id,
  layers: field(
    z.array(layer).check(z.minLength(1), z.maxLength(100)),
    '',
    'Layers from inside to outside',
    'Schichten von innen nach außen',
  ),
  ...moistureConstructionFields,
});
