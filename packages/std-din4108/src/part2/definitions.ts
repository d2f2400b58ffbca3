import type { Evidence } from '@baubilanz/kernel';
import { citing, type Define } from '@baubilanz/std-iso/internal';

/** An edition of the standard, cited by the places of 2013. */
export type Source = (place: string, evidence?: Evidence) => Define;

export const CURRENT: Source = (place, evidence = 'text') => citing(`DIN 4108-2:2013-02, ${place}`, evidence);

/** Known from two programs' manuals, which number its parts differently. */
export const OLDER: Source = (_, evidence = 'secondary') => citing('DIN 4108-2:2003-07, section 8', evidence);
