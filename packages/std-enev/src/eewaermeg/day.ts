import type { Scope } from '@baubilanz/kernel';
import { VERSIONS } from './versions.js';
import type { Days } from './edition-days.js';

/**
 * The day that picks the version (§ 19): that of the application, or else the edition's nearest. Without a date, both
 * ends of an edition within which the act came or changed.
 */
export function decidingDays({ from, until }: Days, scope: Scope): [last: string, first?: string] {
  const date = scope.building.project.data?.date;
  if (date !== undefined && date >= from && date <= until) return [date];
  const changes = VERSIONS.some((version) => version.from > from && version.from <= until);
  if (date === undefined) return changes ? [until, from] : [until];
  return [date < from ? from : until];
}
