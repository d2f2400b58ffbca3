// Walks each user's path from the packed tarballs, in empty folders outside the checkout. The packages must be built.
// Arguments select the paths whose names contain one of them.
import { mkdtempSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { authoringPaths } from './install/authoring.js';
import { embeddingPaths } from './install/embedding.js';
import { rootPaths } from './install/root.js';
import { packAll } from './install/user.js';

/**
 * By name. Each is given the folder of the tarballs, throws if it fails, and may return a remark.
 * @typedef {Record<string, (scratch: string) => string | void | Promise<void>>} Paths
 */

const words = process.argv.slice(2);
const paths = Object.entries({ ...rootPaths, ...embeddingPaths, ...authoringPaths }).filter(
  ([name]) => words.length === 0 || words.some((word) => name.includes(word)),
);
if (paths.length === 0) throw new Error(`No path's name contains ${words.join(' or ')}.`);

const scratch = mkdtempSync(join(tmpdir(), 'baubilanz-install-'));
try {
  packAll(scratch);
  for (const [name, walk] of paths) {
    try {
      const remark = await walk(scratch);
      console.log(`ok      ${name}${remark ? `: ${remark}` : ''}`);
    } catch (error) {
      console.log(`FAILED  ${name}: ${error instanceof Error ? error.message : error}`);
      process.exitCode = 1;
    }
  }
} finally {
  rmSync(scratch, { recursive: true, force: true });
}
