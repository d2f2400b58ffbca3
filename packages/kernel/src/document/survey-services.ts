import * as z from 'zod';
import { field, optional, year } from './fields.js';
import { zone } from './general.js';
import { ACTIVITIES } from './services/activities.js';
import { chiller } from './services/chillers.js';
import { lighting } from './services/lighting.js';
import { ventilation } from './systems.js';

const activity = z.enum(ACTIVITIES);
const activities = optional(
  z.array(activity).min(1),
  '',
  'The activities whose rooms it serves; left out, all',
  'Nutzungen, deren Räume versorgt werden; ohne Angabe alle',
);
const installed = optional(
  year,
  '',
  'Year of installation; left out, that of the building',
  'Einbaujahr; ohne Angabe das Baujahr',
);
const { lamp, ballast, distribution, presenceControl } = lighting.shape;
const { kind, heatRecovery } = ventilation.shape;

/** What a survey says of a building that is not lived in. */
export const surveyServices = {
  use: field(
    zone.shape.use.optional(),
    '',
    'Use of the building; left out, residential',
    'Nutzung des Gebäudes; ohne Angabe Wohnen',
  ),
  activities: optional(
    z.partialRecord(activity, z.number().min(0.001).max(1)),
    '',
    'Shares of the floor area by activity; each becomes a zone',
    'Flächenanteile je Nutzung; jede wird eine Zone',
  ),
  lighting: optional(
    z.strictObject({ year: installed, lamp, ballast, distribution, presenceControl }),
    '',
    'The lighting',
    'Die Beleuchtung',
  ),
  ventilation: optional(
    z.strictObject({ kind, year: installed, activities, heatRecovery }),
    '',
    'The air handling; left out, windows air the rooms',
    'Die Lüftungsanlage; ohne Angabe Fensterlüftung',
  ),
  cooling: optional(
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
    '',
    'The cooling; left out, there is none',
    'Die Kühlung; ohne Angabe keine',
  ),
};
