import type { ZoneData } from '../document/schema.js';
import type { Part } from './part.js';

/** The entries of one list of plant that serve each zone: those that name it, or else those that name none. */
export function serving<Entry extends Part<{ readonly zones?: readonly string[] }>>(
  entries: readonly Entry[],
): (zone: Part<ZoneData>) => readonly Entry[] {
  const general = entries.filter(({ data }) => !data.zones);
  const named = new Map<string, Entry[]>();
  for (const entry of entries)
    for (const id of entry.data.zones ?? []) if (!named.get(id)?.push(entry)) named.set(id, [entry]);
  return ({ data }) => named.get(data.id) ?? (data.heated === false ? [] : general);
}
