import { optional } from '@baubilanz/kernel';
import * as z from 'zod/mini';

/** Keys under `standards.din4108`. */
export const summerFields = {
  olderSummerRegion: optional(
    z.enum(['A', 'B', 'C']),
    '',
    'Summer climate region on the map of 2003, where it differs from site.summerRegion',
    'Sommerklimaregion nach der Karte von 2003, wo sie von site.summerRegion abweicht',
  ),
};
