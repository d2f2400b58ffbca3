import { message, type Label, type Notice, type Part } from '@baubilanz/kernel';
import { hint } from '@baubilanz/kernel/internal';

const unknownId = message('error', 'unknown-id', (id: string, help: Label) => ({
  en: `Nothing of this kind has the id "${id}". ${help.en}`,
  de: `Nichts dieser Art heißt „${id}“. ${help.de}`,
}));

/** Refuses the keys of a map that are not among the ids. */
export function strayKeys(
  { data, path }: Pick<Part<object | undefined>, 'data' | 'path'>,
  idsOf: () => string[],
): Notice[] {
  if (!data) return [];
  const ids = idsOf();
  const known = new Set(ids);
  return Object.keys(data)
    .filter((id) => !known.has(id))
    .map((id) => unknownId(`${path}.${id}`, id, hint(id, ids)));
}
