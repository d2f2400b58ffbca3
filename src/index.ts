import type { Plugin } from '@baubilanz/kernel';
import { enev2009 } from '@baubilanz/std-enev/2009';

export * from '@baubilanz/kernel';

/** Every edition of every pack. */
export const allPlugins: readonly Plugin[] = [enev2009];
