import {
  pathOf,
  procedure,
  type ConstructionData,
  type Notice,
  type Part,
  type Quantity,
  type Supplied,
} from '@baubilanz/kernel';
import {
  vapourBuildup,
  vapourBuildupMethod,
  flagOf,
  materialFlags,
  materialProperties,
  propertyOf,
  type Buildup,
  type Placement,
} from '@baubilanz/std-iso/internal';
import { dryingPressures } from './climate.js';
import { condensateOf, wetPlacesOf } from './condensate.js';
import { evaporationOf } from './evaporation.js';
import { forPeriodMethod } from './layers.js';
import { condensateLimits, criteriaOf, LIMITS, woodMoistureLimits, type Criterion } from './limits.js';
import { atThickEnd, coolRoof, slowToDry } from './messages.js';

export interface PeriodBalance {
  readonly buildup: Buildup;
  /** kg/m² */
  readonly condensate: Quantity;
  /** kg/m²; 0 where nothing condenses. */
  readonly evaporation: Quantity;
  readonly criteria: readonly Criterion[];
  /** What the method shows only in part. */
  readonly remarks: readonly Notice[];
}

export type PeriodMethod = (construction: Part<Omit<ConstructionData, 'id'>>, placement: Placement) => PeriodBalance;

export const TABLES = { dryingPressures, ...LIMITS };
const NEEDS = { ...TABLES, buildupOf: vapourBuildupMethod, propertyOf: materialProperties, flagOf: materialFlags };

const TIGHT = 2;

function calculate(
  needs: Supplied<typeof NEEDS>,
  ...[construction, placement]: Parameters<PeriodMethod>
): PeriodBalance {
  const buildup = forPeriodMethod(needs.buildupOf(construction, placement));
  const places = wetPlacesOf(buildup);
  const isRoof = placement.kind === 'roof' && placement.boundary === 'outside';
  const drying = !isRoof ? 'wall' : construction.data.coolSurface ? 'cool-roof' : 'roof';
  const { rows } = needs.dryingPressures;
  const balance = {
    places,
    condensate: condensateOf(places),
    evaporation: evaporationOf(places, rows[drying], rows.air),
  };

  const remarks = buildup.layers.filter(({ part }) => part.data.taper).map(({ part }) => atThickEnd(part.path));
  if (drying === 'cool-roof') remarks.push(coolRoof(pathOf(construction, 'coolSurface')));
  if (places.value?.some(({ inward, outward }) => Math.min(inward, outward) > TIGHT))
    remarks.push(slowToDry(pathOf(construction, 'layers')));
  const { condensate, evaporation } = balance;
  return { buildup, condensate, evaporation, criteria: criteriaOf(balance, buildup.layers, needs), remarks };
}

const OWN = {
  dryingPressures: dryingPressures.table,
  condensateLimits: condensateLimits.table,
  woodMoistureLimits: woodMoistureLimits.table,
  buildupOf: vapourBuildup,
  propertyOf,
  flagOf,
};

/** The period method of DIN 4108-3, whatever its range. It needs no building: wrap the layers in `standalone`. */
export const periodBalance: PeriodMethod = (construction, placement) => calculate(OWN, construction, placement);

export const periodMethod = procedure(
  'din4108.periodMethod',
  NEEDS,
  (needs): PeriodMethod =>
    (construction, placement) =>
      calculate(needs, construction, placement),
);
