import { message, type Building, type Label, type Notice, type Part } from '@baubilanz/kernel';
import { hint } from '@baubilanz/kernel/internal';

const noSuchRoom = message('error', 'unknown-id', (id: string, help: Label) => ({
  en: `There is no room "${id}". ${help.en}`,
  de: `Es gibt keinen Raum „${id}“. ${help.de}`,
}));

/** Faults of a pack's inputs by room. */
export function strayRoomIds({ data, path }: Part<object | undefined>, building: Building): Notice[] {
  if (!data) return [];
  const ids = building.data.rooms?.map(({ id }) => id) ?? [];
  return Object.keys(data).flatMap((id) => (ids.includes(id) ? [] : noSuchRoom(`${path}.${id}`, id, hint(id, ids))));
}

/** A pack's inputs for one room. */
export function inputsForRoom<Inputs>(
  all: Part<Readonly<Record<string, Inputs>> | undefined>,
  id: string,
): Part<Inputs | undefined> {
  return {
    ...all,
    data: all.data && Object.hasOwn(all.data, id) ? all.data[id] : undefined,
    path: `${all.path}.${id}`,
  };
}
