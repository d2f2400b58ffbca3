// Runs publint on what each built package would publish, and checks that it names the kernel that it needs.
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { publint } from 'publint';
import { formatMessage } from 'publint/utils';
import { packageIn, workspaces } from './workspaces.js';

const KERNEL = '@baubilanz/kernel';
const root = packageIn('.');

for (const { name, folder, peerDependencies } of [root, ...workspaces()]) {
  const { messages, pkg } = await publint({ pkgDir: folder, level: 'warning', strict: true, pack: 'npm' });
  const faults = messages.map((message) => formatMessage(message, pkg));
  if (![root.name, KERNEL].includes(name) && !peerDependencies?.[KERNEL]) faults.push('It declares no kernel range.');
  if (readFileSync(join(folder, 'LICENSE'), 'utf8') !== readFileSync('LICENSE', 'utf8')) {
    faults.push("Its licence differs from the repository's.");
  }
  console.log(faults.length === 0 ? `ok      ${name}` : [`FAILED  ${name}`, ...faults].join('\n  '));
  if (faults.length > 0) process.exitCode = 1;
}
