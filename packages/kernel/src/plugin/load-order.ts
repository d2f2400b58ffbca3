import { version as kernelVersion } from '../../package.json';
import { Refusal } from '../diagnostics/errors.js';
import type { Notice } from '../diagnostics/message.js';
import * as say from './messages.js';
import type { Plugin } from './plugin.js';
import { shapeFaults } from './shape.js';
import { satisfies } from './version-range.js';

export const KERNEL = { id: 'kernel', version: kernelVersion };

function gather(plugins: readonly Plugin[], faults: Notice[]): Map<string, Plugin> {
  const byId = new Map<string, Plugin>([[KERNEL.id, KERNEL]]);
  const origins = new Map<string, string>([[KERNEL.id, KERNEL.version]]);
  const seen = new Set<unknown>();
  const add = (candidate: Plugin, broughtBy?: string): void => {
    if (seen.has(candidate)) return;
    seen.add(candidate);
    const flaws = shapeFaults(candidate);
    if (flaws.length > 0) {
      const name = (candidate as Partial<Plugin> | undefined)?.id ?? broughtBy ?? '?';
      faults.push(...flaws.map((flaw) => say.malformed('', name, flaw)));
      return;
    }
    const { id, version, brings = [] } = candidate;
    const origin = broughtBy ? `${version} (${broughtBy})` : version;
    const loaded = byId.get(id);
    if (loaded) {
      if (loaded.version !== version) faults.push(say.twoVersions('', id, origins.get(id) ?? '', origin));
      return;
    }
    byId.set(id, candidate);
    origins.set(id, origin);
    for (const brought of brings) add(brought, id);
  };
  for (const plugin of plugins) add(plugin);
  return byId;
}

/** Every plugin once, each after those that it requires or brings. The kernel is first. */
export function loadOrder(plugins: readonly Plugin[]): Plugin[] {
  const faults: Notice[] = [];
  const byId = gather(plugins, faults);
  if (faults.length > 0) throw new Refusal(faults);

  const ordered = new Set<Plugin>();
  const visit = (plugin: Plugin, waiting: readonly string[]): void => {
    if (ordered.has(plugin)) return;
    const chain = [...waiting, plugin.id];
    if (waiting.includes(plugin.id)) {
      faults.push(say.cycle('', chain.slice(waiting.indexOf(plugin.id))));
      return;
    }
    const ranges = new Map([
      ...(plugin.brings ?? []).map(({ id, version }) => [id, version] as const),
      ...Object.entries(plugin.requires ?? {}),
    ]);
    for (const [id, range] of ranges) {
      const needed = byId.get(id);
      if (!needed) faults.push(say.missingRequirement('', plugin.id, id));
      else if (!satisfies(needed.version, range))
        faults.push(say.wrongVersion('', plugin.id, id, range, needed.version));
      else visit(needed, chain);
    }
    ordered.add(plugin);
  };
  for (const plugin of byId.values()) visit(plugin, []);
  if (faults.length > 0) throw new Refusal(faults);
  return [...ordered];
}
