import * as z from 'zod';
import { field, nonNegative, optional, text } from '../fields.js';
import { ACTIVITIES } from './activities.js';

export const zones = optional(
  z.array(text).min(1),
  '',
  'Ids of the zones that it serves; left out, all that no other entry of its list names',
  'Namen der versorgten Zonen; ohne Angabe alle, die kein anderer Eintrag derselben Liste nennt',
);

export const zoningFields = {
  activity: optional(
    z.enum(ACTIVITIES),
    '',
    'What is done in it; left out, what is usual for its use',
    'Art der Nutzung der Zone; ohne Angabe die für das Gebäude übliche',
  ),
  height: optional(z.number().min(1).max(100), 'm', 'Mean clear height of its rooms', 'Mittlere lichte Raumhöhe'),
  heated: optional(
    z.boolean(),
    '',
    'False for a zone outside the thermal envelope, which is only lit or ventilated and has no surfaces',
    'Falsch für eine Zone außerhalb der thermischen Hülle, die nur beleuchtet oder belüftet wird und keine Flächen hat',
  ),
  mass: optional(
    z.enum(['light', 'medium', 'heavy', 'very-heavy']),
    '',
    "Weight of its construction; left out, the building's",
    'Bauart der Zone; ohne Angabe die des Gebäudes',
  ),
  airFrom: optional(
    z.array(
      z.strictObject({
        zone: field(text, '', 'Id of the zone that the air comes from', 'Name der Zone, aus der die Luft kommt'),
        flow: field(nonNegative, 'm³/h', 'Flow while the zone is in use', 'Volumenstrom während der Nutzung'),
      }),
    ),
    '',
    'Air that flows over from other zones',
    'Aus anderen Zonen überströmende Luft',
  ),
};
