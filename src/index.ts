import type { Plugin } from '@baubilanz/kernel';
import { descriptions } from '@baubilanz/kernel/descriptions';
import { enev2002, enev2004, enev2007, enev2009, enev2014, enev2016 } from '@baubilanz/std-enev';
import { enevSupplements } from '@baubilanz/std-enev/supplements';
import { geg2020, geg2023, geg2024, gmodg2026, gmodg2027, gmodg2028, gmodg2030 } from '@baubilanz/std-geg';
import { oib2015, oib2019, oib2023, oib2025 } from '@baubilanz/std-oib';

export * from '@baubilanz/kernel';
export { searchMaterials, type FoundMaterial } from '@baubilanz/std-iso';

/** Every edition of every pack, with every supplement. */
export const allPlugins: readonly Plugin[] = [
  descriptions,
  enev2002,
  enev2004,
  enev2007,
  enev2009,
  enev2014,
  enev2016,
  ...enevSupplements,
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
