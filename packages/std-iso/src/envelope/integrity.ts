import { child, items, message, type Building, type Notice, type Surface, type Tap } from '@baubilanz/kernel';
import { hint } from '@baubilanz/kernel/internal';

const takenId = message('error', 'duplicate-id', (id: string) => ({
  en: `Another unheated space has the id "${id}".`,
  de: `Ein anderer unbeheizter Raum heißt schon „${id}“.`,
}));
const unknownSpace = message('error', 'unknown-id', (id: string, known: readonly string[]) => ({
  en: `No entry of building.unheatedSpaces has the id "${id}". ${hint(id, known).en}`,
  de: `Kein Eintrag in building.unheatedSpaces heißt „${id}“. ${hint(id, known).de}`,
}));
const unusedSpace = message('warning', 'unused-space', (id: string) => ({
  en: `No surface names "${id}" under "adjacent.space", so it has no effect.`,
  de: `Keine Fläche nennt „${id}“ unter „adjacent.space“; der Raum bleibt ohne Wirkung.`,
}));
const notUnheated = message('error', 'key-does-not-apply', (boundary: string) => ({
  en: `"adjacent.space" names an unheated space, but this surface has "boundary: ${boundary}".`,
  de: `„adjacent.space“ nennt einen unbeheizten Raum, doch diese Fläche hat „boundary: ${boundary}“.`,
}));
const countedTwice = message('error', 'conflicting-keys', () => ({
  en: '"roof" and "space" would count the attic twice. Keep one.',
  de: '„roof“ und „space“ würden den Dachraum doppelt anrechnen. Behalten Sie eines.',
}));
const notSunlit = message('error', 'key-does-not-apply', () => ({
  en: '"transparentInsulation" applies only to a wall, roof or ceiling with "boundary: outside".',
  de: '„transparentInsulation“ gilt nur bei einer Wand, einem Dach oder einer Decke mit „boundary: outside“.',
}));
const glassInGround = message('error', 'conflicting-keys', () => ({
  en: '"onGround" and "g" exclude each other. Keep one.',
  de: '„onGround“ und „g“ schließen einander aus. Behalten Sie eines.',
}));

const NO_SPACE = ['outside', 'ground', 'low-heated', 'heated'];

function surfaceFaults({ data, path }: Surface, spaces: readonly string[], faults: Notice[]): void {
  if (data.transparentInsulation && (data.boundary !== 'outside' || data.kind === 'floor'))
    faults.push(notSunlit(`${path}.transparentInsulation`));
  const id = data.adjacent?.space;
  if (id === undefined) return;
  const place = `${path}.adjacent.space`;
  if (!spaces.includes(id)) faults.push(unknownSpace(place, id, spaces));
  if (NO_SPACE.includes(data.boundary)) faults.push(notUnheated(place, data.boundary));
  if (data.adjacent?.roof) faults.push(countedTwice(place));
}

function envelopeFaults({ whole, surfaces }: Building): Notice[] {
  const faults: Notice[] = [];
  const ids: string[] = [];
  for (const space of items(child(whole, 'unheatedSpaces'))) {
    const { id } = space.data;
    if (ids.includes(id)) faults.push(takenId(`${space.path}.id`, id));
    ids.push(id);
    if (!surfaces.some(({ data }) => data.adjacent?.space === id)) faults.push(unusedSpace(space.path, id));
    for (const { data, path } of items(child(space, 'enclosure')))
      if (data.onGround && data.g !== undefined) faults.push(glassInGround(`${path}.g`));
  }
  for (const surface of surfaces) surfaceFaults(surface, ids, faults);
  return faults;
}

/** For the `validate` hook: the rules on unheated spaces and transparent insulation that span several fields. */
export const envelopeIntegrity: Tap<readonly Notice[]> = {
  run: (faults, { building }) => {
    const own = envelopeFaults(building);
    return own.length === 0 ? faults : [...faults, ...own];
  },
};
