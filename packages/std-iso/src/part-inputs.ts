import type { BuildingDocument } from '@baubilanz/kernel';

function idsIn({ zones = [], surfaces = [], rooms = [], systems = {} }: BuildingDocument): Set<string> {
  const lists: (readonly { readonly id: string }[] | undefined)[] = [
    zones,
    surfaces,
    rooms,
    ...surfaces.map(({ openings }) => openings),
    ...Object.values(systems),
  ];
  return new Set(lists.flatMap((list = []) => list.map(({ id }) => id)));
}

/** Of the packs' inputs that are keyed by ids, a part keeps the entries for what it holds. */
export function withOwnInputs(part: BuildingDocument, whole: BuildingDocument): BuildingDocument {
  if (!part.standards) return part;
  const [all, own] = [idsIn(whole), idsIn(part)];
  const kept = ([key, input]: [string, unknown]): [string, unknown][] => {
    const entries = typeof input === 'object' && input !== null && !Array.isArray(input) ? Object.entries(input) : [];
    if (entries.length === 0 || !entries.every(([id]) => all.has(id))) return [[key, input]];
    const left = entries.filter(([id]) => own.has(id));
    return left.length > 0 ? [[key, Object.fromEntries(left)]] : [];
  };
  const packs = Object.entries(part.standards).map(
    ([pack, inputs]) => [pack, Object.fromEntries(Object.entries(inputs ?? {}).flatMap(kept))] as const,
  );
  return { ...part, standards: Object.fromEntries(packs) };
}
