import type { Plugin } from '@baubilanz/kernel';
import { enev2009 } from '@baubilanz/std-enev/2009';
import { oib2015, oib2019, oib2023, oib2025 } from '@baubilanz/std-oib';

export * from '@baubilanz/kernel';

/** Every edition of every pack. */
export const allPlugins: readonly Plugin[] = [enev2009, oib2015, oib2019, oib2023, oib2025];
