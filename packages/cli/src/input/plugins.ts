import { existsSync, readFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { join, resolve } from 'node:path';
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

const ENTRY_KEYS = ['.', 'node', 'import', 'default'];

function isPlugin(value: unknown): value is Plugin {
  return typeof value === 'object' && value !== null && 'id' in value && 'version' in value;
}

/** The target of a package's `exports` for an import of the package itself. */
function entryOf(exports: unknown): string | undefined {
  if (typeof exports === 'string') return exports;
  const targets = Array.isArray(exports)
    ? exports
    : Object.entries(exports ?? {}).flatMap(([key, target]: [string, unknown]) =>
        ENTRY_KEYS.includes(key) ? [target] : [],
      );
  return targets.map(entryOf).find(Boolean);
}

/** Node reads `exports` only of a package that is named, not of a folder. */
function exportedBy(folder: string): string | undefined {
  if (!existsSync(join(folder, 'package.json'))) return undefined;
  const { exports } = JSON.parse(readFileSync(join(folder, 'package.json'), 'utf8').trimStart()) as {
    exports?: unknown;
  };
  const entry = entryOf(exports);
  return entry && resolve(folder, entry);
}

/** A file, a package's folder, or a package as the working directory sees it. */
function locate(name: string): string {
  const require = createRequire(resolve('package.json'));
  try {
    return pathToFileURL(require.resolve(existsSync(name) ? (exportedBy(name) ?? resolve(name)) : name)).href;
  } catch (error) {
    // `require` cannot see a package that only offers `import`.
    if ((error as NodeJS.ErrnoException).code === 'ERR_PACKAGE_PATH_NOT_EXPORTED') return name;
    throw error;
  }
}

export async function loadPlugins(
  names: readonly string[],
  language: Language,
): Promise<{ plugins: Plugin[]; cases: Map<string, unknown> }> {
  const plugins: Plugin[] = [];
  const cases = new Map<string, unknown>();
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
    if ('cases' in exported) cases.set(name, exported.cases);
  }
  return { plugins, cases };
}
