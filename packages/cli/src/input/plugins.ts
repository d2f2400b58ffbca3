import { existsSync } from 'node:fs';
import { createRequire } from 'node:module';
import { resolve } from 'node:path';
import { pathToFileURL } from 'node:url';
import { message, type Language, type Plugin } from '@baubilanz/kernel';
import { causeOf, rejection } from '../rejection.js';

const unloadable = message('error', 'plugin-not-loaded', (name: string, cause: string) => ({
  en: `The plugin "${name}" cannot be loaded: ${cause}`,
  de: `Das Plugin „${name}“ lässt sich nicht laden: ${cause}`,
}));
const empty = message('error', 'plugin-not-loaded', (name: string) => ({
  en: `"${name}" exports no plugin: no object with an id and a version.`,
  de: `„${name}“ exportiert kein Plugin: kein Objekt mit id und version.`,
}));

function isPlugin(value: unknown): value is Plugin {
  return typeof value === 'object' && value !== null && 'id' in value && 'version' in value;
}

/** A path, or a package as the working directory sees it. */
function locate(name: string): string {
  const require = createRequire(resolve('package.json'));
  try {
    return pathToFileURL(require.resolve(existsSync(name) ? resolve(name) : name)).href;
  } catch (error) {
    // `require` cannot see a package that only offers `import`.
    if ((error as NodeJS.ErrnoException).code === 'ERR_PACKAGE_PATH_NOT_EXPORTED') return name;
    throw error;
  }
}

export async function loadPlugins(names: readonly string[], language: Language): Promise<Plugin[]> {
  const plugins: Plugin[] = [];
  for (const name of names) {
    let exported: object;
    try {
      exported = (await import(locate(name))) as object;
    } catch (error) {
      throw rejection(unloadable('', name, causeOf(error).split('\n')[0] ?? ''), language);
    }
    const found = Object.values(exported).flat().filter(isPlugin);
    if (found.length === 0) throw rejection(empty('', name), language);
    plugins.push(...found);
  }
  return plugins;
}
