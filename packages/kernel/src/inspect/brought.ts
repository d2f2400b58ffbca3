import type { Plugin } from '../plugin/plugin.js';

/** The plugins, and all that they bring. */
export function withBrought(plugins: readonly Plugin[]): Set<Plugin> {
  const all = new Set(plugins);
  for (const { brings = [] } of all) for (const brought of brings) all.add(brought);
  return all;
}
