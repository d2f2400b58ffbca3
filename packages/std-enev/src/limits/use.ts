import { because, gap, message, pathOf, provide, type Building } from '@baubilanz/kernel';
import { usableArea } from '@baubilanz/std-de/internal';
import { isDwelling } from '@baubilanz/std-din4108/internal';
import { referenceArea } from '@baubilanz/std-iso/internal';

/** The kinds of building that § 2 of 2002 tells apart. `mixed` has dwellings beside other uses. */
export type Use = 'dwelling' | 'mixed' | 'other' | 'low-temperature' | 'unheated';

/** Auslegung 23: temperatures are never averaged, so the warmest zone decides. */
export function useOf({ zones }: Building): Use {
  if (zones.every(isDwelling)) return 'dwelling';
  if (zones.some(isDwelling)) return 'mixed';
  const warmest = Math.max(...zones.map(({ data }) => data.temperature ?? 19));
  if (warmest >= 19) return 'other';
  return warmest > 12 ? 'low-temperature' : 'unheated';
}

export const mixedUse = message('warning', 'not-covered', () => ({
  en: 'The building has dwellings beside other uses. If it is clearly mainly lived in, give every zone the use "residential"; if not, check its parts one by one (§ 14).',
  de: 'Das Gebäude hat Wohnungen neben anderen Nutzungen. Überwiegt das Wohnen deutlich, geben Sie allen Zonen die Nutzung „residential“; sonst weisen Sie die Teile einzeln nach (§ 14).',
}));
export const onlyEnvelope = message('info', 'not-applicable', () => ({
  en: 'A building that is heated to less than 19 °C has a limit on its transmission loss only (§ 4).',
  de: 'Für ein Gebäude, das auf weniger als 19 °C beheizt wird, ist nur der Transmissionswärmeverlust begrenzt (§ 4).',
}));
export const outOfScope = message('info', 'not-applicable', () => ({
  en: 'The ordinance does not cover a building that is heated to 12 °C or less (§§ 1 und 2).',
  de: 'Die Verordnung erfasst kein Gebäude, das auf höchstens 12 °C beheizt wird (§§ 1 und 2).',
}));

/** A_N serves every building at normal temperature. The others have no energy balance. */
export const areaOfAnyUse = provide(referenceArea, { usableArea }, (needs, { building }) => {
  const use = useOf(building);
  if (use === 'dwelling' || use === 'other') return needs.usableArea;
  const other = building.zones.find((zone) => !isDwelling(zone));
  return because(
    needs.usableArea,
    gap(use === 'mixed' && other ? mixedUse(pathOf(other, 'use')) : onlyEnvelope('zones')),
  );
});
