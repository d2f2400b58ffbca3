import * as z from 'zod/mini';
import { field, optionalIn, year } from './fields.js';
import { zone } from './general.js';
import { ACTIVITIES } from './services/activities.js';
import { chiller } from './services/chillers.js';
import { lighting } from './services/lighting.js';
import { ventilation } from './systems.js';

const activity = z.enum(ACTIVITIES);
const activities = z.optional(z.array(activity).check(z.minLength(1)));
const installed = optionalIn(year, '{year}');
const { lamp, ballast, distribution, presenceControl } = lighting.shape;
const { kind, heatRecovery } = ventilation.shape;

/** What a survey says of a building that is not lived in. */
export const surveyServices = {
  use: field(
    z.optional(zone.shape.use),
    '',
    'Use of the building; left out, residential',
    'Nutzung des Gebäudes; ohne Angabe Wohnen',
  ),
  activities: optionalIn(z.partialRecord(activity, z.number().check(z.gte(0.001), z.lte(1))), '1'),
  lighting: z.optional(z.strictObject({ year: installed, lamp, ballast, distribution, presenceControl })),
  ventilation: z.optional(z.strictObject({ kind, year: installed, activities, heatRecovery })),
  cooling: z.optional(
    z.strictObject({
      kind: field(
        z.enum(['room-units', 'supply-air', 'chilled-surfaces', 'fan-coils']),
        '',
        'What cools the rooms',
        'Was die Räume kühlt',
      ),
      activities,
      power: chiller.shape.power,
      heatRejection: chiller.shape.heatRejection,
    }),
  ),
};
