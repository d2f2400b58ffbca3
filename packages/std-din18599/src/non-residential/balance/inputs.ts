import { optional } from '@baubilanz/kernel';
import * as z from 'zod/mini';

const reduced = z.enum(['none', 'set-back', 'shut-down']);

export type Reduced = z.infer<typeof reduced>;

export const balanceFields = {
  operation: optional(
    z.record(
      z.string(),
      z.strictObject({
        night: optional(reduced, '', 'At night on days of use', 'Nachts an Nutzungstagen'),
        weekend: optional(reduced, '', 'On days without use', 'An Nichtnutzungstagen'),
      }),
    ),
    '',
    'Reduced heating by zone id; left out, set back in rooms up to 4 m and shut down in higher ones',
    'Reduzierter Heizbetrieb nach Name der Zone; ohne Angabe Absenkung bis 4 m Raumhöhe, darüber Abschaltung',
  ),
};
