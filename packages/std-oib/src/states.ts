import type { Validity } from '@baubilanz/kernel';

const ALIASES = {
  Burgenland: ['AT-1', 'B'],
  Kärnten: ['AT-2', 'K', 'Kaernten', 'Carinthia'],
  Niederösterreich: ['AT-3', 'NÖ', 'Niederoesterreich', 'Lower Austria'],
  Oberösterreich: ['AT-4', 'OÖ', 'Oberoesterreich', 'Upper Austria'],
  Salzburg: ['AT-5', 'S'],
  Steiermark: ['AT-6', 'ST', 'Styria'],
  Tirol: ['AT-7', 'T', 'Tyrol'],
  Vorarlberg: ['AT-8', 'V'],
  Wien: ['AT-9', 'W', 'Vienna'],
};

/** The periods in which an edition is known to bind. Outside them the edition has to be named. */
export function inStates(
  periods: Partial<Record<keyof typeof ALIASES, readonly [from: string, until?: string]>>,
): Validity[] {
  return Object.entries(periods).map(([state, [from, until]]) => ({
    country: 'AT',
    state,
    aliases: ALIASES[state as keyof typeof ALIASES],
    from,
    ...(until && { until }),
  }));
}
