import { lstatSync, mkdirSync, readdirSync, rmSync, writeFileSync } from 'node:fs';
import { basename, join, resolve } from 'node:path';
import { message, type EditionInfo, type Label, type Plugin } from '@baubilanz/kernel';
import { hint, withBrought } from '@baubilanz/kernel/internal';
import { unwritable } from '../output.js';
import { causeOf, Rejection, rejection } from '../rejection.js';
import { printable } from '../render/format.js';
import { printJson, type Session } from '../session.js';
import { EXIT } from '../terminal.js';
import { currentEdition } from './editions.js';
import { packFiles, type Parent } from './pack-files.js';

/** The npm packages whose editions a new pack can amend: their exports, by package name. */
export type Packages = Readonly<Record<string, Readonly<Record<string, unknown>>>>;

const NAME = /^(?=.{1,64}$)[a-z][a-z0-9]*(-[a-z0-9]+)*$/;
// The test of a new pack imports `yaml`, and would find the pack itself under that name.
const RESERVED = ['kernel', 'baubilanz', 'component', 'yaml', 'zod'];

const badName = message('error', 'bad-pack-name', (name: string) => ({
  en: `"${name}" cannot name a pack. The folder's name becomes the id of package and edition: up to 64 small letters a–z, digits and single hyphens, a letter first, such as my-pack.`,
  de: `„${name}“ taugt nicht als Name eines Pakets. Der Ordnername wird zur Kennung von Paket und Fassung: bis zu 64 Kleinbuchstaben a–z, Ziffern und einzelne Bindestriche, zuerst ein Buchstabe, etwa mein-paket.`,
}));
const takenName = message('error', 'bad-pack-name', (name: string) => ({
  en: `"${name}" is already the name of an edition, a plugin or a package in use. Name another folder.`,
  de: `„${name}“ heißt schon eine Fassung, ein Plugin oder ein verwendetes Paket. Nennen Sie einen anderen Ordner.`,
}));
const occupied = message('error', 'file-exists', () => ({
  en: 'This exists already and is not an empty folder. Nothing was written. Name another.',
  de: 'Das gibt es schon, und es ist kein leerer Ordner. Nichts wurde geschrieben. Nennen Sie einen anderen.',
}));
const unknownParent = message('error', 'unknown-edition', (id: string, advice: Label) => ({
  en: `"${id}" is no edition of the packages that come with this command. ${advice.en}`,
  de: `„${id}“ ist keine Fassung der Pakete, die zu diesem Befehl gehören. ${advice.de}`,
}));

function parentsIn(packages: Packages, editions: readonly EditionInfo[], loaded: readonly Plugin[]): Parent[] {
  const isoVersion = loaded.find(({ id }) => id === 'std-iso')?.version ?? '';
  return Object.entries(packages).flatMap(([packageName, exports]) =>
    Object.entries(exports).flatMap(([exportName, value]) =>
      editions
        .filter(({ plugin }) => plugin.id === (value as Partial<Plugin> | undefined)?.id)
        .map(({ id, country, plugin }) => ({
          id,
          country,
          packageName,
          exportName,
          version: plugin.version,
          isoVersion,
        })),
    ),
  );
}

/** Writes all files or none. False if something is in the way. */
function writeFolder(folder: string, files: Readonly<Record<string, string>>): boolean {
  const present = lstatSync(folder, { throwIfNoEntry: false });
  if (present && !(present.isDirectory() && readdirSync(folder).every((name) => name === '.git'))) return false;
  const made = [mkdirSync(folder, { recursive: true })].filter((path) => path !== undefined);
  try {
    for (const [name, content] of Object.entries(files)) {
      const path = join(folder, name);
      writeFileSync(path, '', { flag: 'wx' });
      made.push(path);
      writeFileSync(path, content);
    }
  } catch (error) {
    for (const path of made) rmSync(path, { recursive: true, force: true });
    throw error;
  }
  return true;
}

export function initPack(session: Session, folder: string, packages: Packages, parentId?: string): number {
  const { engine, language, terminal } = session;
  const name = basename(resolve(folder));
  const editions = engine.editions();
  const loaded = [...withBrought(session.plugins)];
  if (!NAME.test(name)) throw rejection(badName('', name), language);
  if (RESERVED.includes(name) || [...editions, ...loaded].some(({ id }) => id === name))
    throw rejection(takenName('', name), language);

  const parents = parentsIn(packages, editions, loaded);
  const ids = parents.map(({ id }) => id);
  const wanted = parentId ?? currentEdition(editions.filter(({ id }) => ids.includes(id))) ?? '';
  const parent = parents.find(({ id }) => id === wanted);
  if (!parent) throw rejection(unknownParent('', wanted, hint(wanted, ids)), language);

  const files = packFiles(name, parent, language);
  try {
    if (!writeFolder(resolve(folder), files)) throw rejection(occupied(''), language, folder);
  } catch (error) {
    throw error instanceof Rejection ? error : rejection(unwritable('', causeOf(error)), language, folder);
  }

  if (session.json) printJson(session, { folder, edition: name, parent: parent.id, files: Object.keys(files) });
  else {
    const lines = [
      language === 'de'
        ? `${folder} ist angelegt: Die Fassung ${name} ändert ${parent.id}. Weiter mit:`
        : `Wrote ${folder}: the edition ${name} amends ${parent.id}. Next:`,
      `  cd ${/\s/.test(folder) ? JSON.stringify(folder) : folder}`,
      '  npm install',
      '  npm test',
      `  npx baubilanz check building.yaml --plugin . --edition ${name}`,
    ];
    terminal.out(`${lines.map(printable).join('\n')}\n`);
  }
  return EXIT.pass;
}
