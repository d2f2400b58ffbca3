import { procedure, provide } from '@baubilanz/kernel';
import { materials, materialsWith, type FlagOf, type PropertyOf } from './lookup.js';
import { materialProperties } from './stated.js';

export type { FlagOf, Property, PropertyOf } from './lookup.js';

/** For use without an engine: they know the built-in catalogue only. */
export const { propertyOf, flagOf } = materialsWith([]);

export const cataloguedProperties = provide(
  materialProperties,
  { materials },
  (needs): PropertyOf => needs.materials.propertyOf,
);
export const materialFlags = procedure('iso.materialFlags', { materials }, (needs): FlagOf => needs.materials.flagOf);
