import * as z from 'zod/mini';
import { construction } from './constructions.js';
import { zone } from './general.js';
import { insulationSurfaceFields } from './physics/insulation.js';
import { moistureComponentFields } from './physics/moisture.js';
import { transientComponentFields } from './physics/transient.js';
import { shuttersComponentFields } from './physics/shutters.js';
import { storageComponentFields } from './physics/storage.js';
import { materialsComponentFields, materialsDocumentFields } from './physics/materials.js';
import { documentSchema } from './schema.js';
import { surface } from './surfaces.js';

const { format, name, interpretations, standards } = documentSchema.shape;
const { kind, boundary, tilt, adjacent } = surface.shape;

/** The keys that place a component, as they place a surface. */
export const placement = { kind, boundary, tilt, adjacent, ...insulationSurfaceFields };

/** One construction without a building. */
export const componentSchema = z.strictObject({
  format,
  name,
  ...placement,
  ...z.omit(construction, { id: true }).shape,
  roomTemperature: zone.shape.temperature,
  ...materialsDocumentFields,
  ...materialsComponentFields,
  ...moistureComponentFields,
  ...transientComponentFields,
  ...shuttersComponentFields,
  ...storageComponentFields,
  interpretations,
  standards,
});

export type ComponentDocument = z.infer<typeof componentSchema>;
