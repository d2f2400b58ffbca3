import type { Plugin } from '@baubilanz/kernel';
import { enev2009 } from '@baubilanz/std-enev/2009';
import { geg2020, geg2023, geg2024, gmodg2026, gmodg2027, gmodg2028, gmodg2030 } from '@baubilanz/std-geg';
import { oib2015, oib2019, oib2023, oib2025 } from '@baubilanz/std-oib';

export * from '@baubilanz/kernel';

/** Every edition of every pack. */
export const allPlugins: readonly Plugin[] = [
  enev2009,
  geg2020,
  geg2023,
  geg2024,
  gmodg2026,
  gmodg2027,
  gmodg2028,
  gmodg2030,
  oib2015,
  oib2019,
  oib2023,
  oib2025,
];
