import * as z from 'zod/mini';
import { id, nonNegative, optionalIn, positive, text } from '../fields.js';

const flags = {
  insulation: z.optional(z.boolean()),
  wood: z.optional(z.enum(['solid', 'wood-based', 'none'])),
  capillary: z.optional(z.boolean()),
  closedCell: z.optional(z.boolean()),
};

const prices = {
  pricePerArea: optionalIn(nonNegative, '€/m²'),
  pricePerVolume: optionalIn(nonNegative, '€/m³'),
};

const conductivity = optionalIn(positive, 'W/(m·K)');

const ownMaterial = z.strictObject({
  id,
  name: z.optional(text),
  conductivity,
  density: optionalIn(nonNegative, 'kg/m³'),
  specificHeat: optionalIn(positive, 'J/(kg·K)'),
  vapourResistanceFactor: optionalIn(positive, '1'),
  greatestVapourResistanceFactor: optionalIn(positive, '1'),
  ...flags,
  ...prices,
  source: z.optional(text),
});

export const materialsLayerFields = {
  vents: optionalIn(nonNegative, 'mm²'),
  adjustable: z.optional(z.boolean()),
};

export const materialsMaterialFields = { ...flags, ...prices };

export const materialsComponentFields = {
  area: optionalIn(positive, 'm²'),
  targetU: optionalIn(positive, 'W/(m²·K)'),
  addedInsulation: z.optional(
    z.strictObject({
      material: z.optional(text),
      conductivity,
    }),
  ),
};

export const materialsDocumentFields = {
  materials: z.optional(z.array(ownMaterial)),
  materialFiles: z.optional(z.array(text)),
};
