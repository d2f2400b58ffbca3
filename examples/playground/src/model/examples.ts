import type { Label } from 'baubilanz';

/** The text of each file in examples/buildings, put here by the bundler. */
declare const BUNDLED_EXAMPLES: Readonly<Record<string, string>>;

export const EXAMPLES = BUNDLED_EXAMPLES;
export const FIRST_EXAMPLE = 'heat-pump-house';
export const FIRST_EDITIONS: readonly string[] = ['enev-2016', 'gmodg-2026', 'oib-2023'];

export const EXAMPLE_NAMES: Readonly<Record<string, Label>> = {
  'brick-house': { en: 'Brick house in Lower Austria', de: 'Ziegelhaus in Niederösterreich' },
  flats: { en: 'Block of flats', de: 'Mehrfamilienhaus' },
  'heat-pump-house': { en: 'House with a heat pump', de: 'Haus mit Wärmepumpe' },
  office: { en: 'Office', de: 'Bürogebäude' },
  'old-house': { en: 'House of 1964', de: 'Haus von 1964' },
  'old-office': { en: 'Office of 1972', de: 'Bürogebäude von 1972' },
  school: { en: 'School', de: 'Schule' },
  'summer-rooms': { en: 'House with summer rooms', de: 'Haus mit Sommernachweis' },
  'timber-house': { en: 'Timber house', de: 'Holzhaus' },
  warehouse: { en: 'Warehouse with offices', de: 'Lagerhalle mit Büros' },
};
