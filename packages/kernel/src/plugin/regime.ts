import type { BuildingDocument } from '../document/schema.js';
import { lineage } from './layers.js';
import type { Edition } from './plugin.js';
import type { Registry } from './registry.js';

/** An edition as it applies to one class of buildings, or to all others. */
export interface Rules extends Edition {
  readonly regime?: string;
}

interface Regimed extends Rules {
  readonly regime: string;
  readonly covers: (document: BuildingDocument) => boolean;
}

/** Each regime of the edition, with what it inherits. A metered method serves every building. */
export function regimesOf(registry: Registry, edition: Edition): Regimed[] {
  const stated = lineage(registry, edition.id).flatMap(({ item }) => item.regimes ?? []);
  return [...new Set(stated.map(({ id }) => id))].map((regime) => {
    const own = stated.filter(({ id }) => id === regime);
    const methods = own.findLast((one) => one.methods)?.methods;
    return {
      ...edition,
      regime,
      covers: own.findLast((one) => one.covers)?.covers ?? ((): boolean => false),
      methods: methods ? [...methods, ...edition.methods.filter(({ metered }) => metered)] : edition.methods,
      refusedMethods: own.findLast((one) => one.refusedMethods)?.refusedMethods ?? edition.refusedMethods,
    };
  });
}
