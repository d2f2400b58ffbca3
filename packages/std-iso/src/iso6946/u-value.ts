import { propertyOf as builtIn, type PropertyOf } from '../materials/properties.js';
import { calculate, type LayeredU, type LayeredUMethod } from './layered-u.js';
import type { Placement } from './placement.js';
import { OWN_TABLES } from './tables.js';

/** The U-value of a layered construction after ISO 6946. It needs no building: wrap the layers in `standalone`. */
export function layeredU(
  construction: Parameters<LayeredUMethod>[0],
  placement: Placement,
  propertyOf: PropertyOf = builtIn,
): LayeredU {
  return calculate(OWN_TABLES, propertyOf, construction, placement);
}
