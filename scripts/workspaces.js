// The packages of this repository, as their manifests describe them.
import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';

/**
 * @typedef {object} Workspace
 * @property {string} name
 * @property {string} version
 * @property {string} folder
 * @property {Record<string, string | { types: string }>} exports
 * @property {Record<string, string>} [dependencies]
 * @property {Record<string, string>} [devDependencies]
 * @property {Record<string, string>} [peerDependencies]
 * @property {Record<string, { optional?: boolean }>} [peerDependenciesMeta]
 */

/**
 * @param {string} folder
 * @returns {Workspace}
 */
export function packageIn(folder) {
  return { ...JSON.parse(readFileSync(join(folder, 'package.json'), 'utf8')), folder };
}

/**
 * @param {string} root
 * @returns {Workspace[]}
 */
export function workspaces(root = '.') {
  return readdirSync(join(root, 'packages')).map((name) => packageIn(join(root, 'packages', name)));
}

/**
 * What can be imported from a package, with the path of its declarations.
 * @param {Workspace} workspace
 * @returns {{ specifier: string, types: string }[]}
 */
export function entriesOf({ name, folder, exports }) {
  return Object.entries(exports).flatMap(([subpath, target]) =>
    typeof target === 'string' ? [] : [{ specifier: name + subpath.slice(1), types: join(folder, target.types) }],
  );
}
