import type { Building, Quantity, Scope } from '@baubilanz/kernel';
import type { QuotaCredit } from '@baubilanz/std-de/internal';
import type { EnergyUse } from '@baubilanz/std-iso/internal';
import type { Quotas } from './quotas.js';
import type { Version } from './versions.js';

/** What every measure is rated against. */
export interface Setting {
  readonly scope: Scope;
  readonly building: Building;
  readonly version: Version;
  /** The day that decides the version. */
  readonly day: string;
  readonly quotas: Quotas;
  readonly use: EnergyUse;
  /** Heat and cold, in kWh/a. */
  readonly demand: Quantity;
  readonly area: Quantity;
}

/** How the act treats the heat of one generator. */
export interface Rating {
  readonly credits: readonly QuotaCredit[];
  /** Whether it meets the technical conditions of its kind. Left out where it claims none. */
  readonly conforms?: Quantity<boolean>;
  /** The EnEV rates it as fossil, so no saving rests on it. */
  readonly savesNothing?: boolean;
}

/** What one part of the plant adds towards the duty. */
export interface Measure extends Omit<Rating, 'credits'> {
  readonly path: string;
  readonly degrees: readonly Quantity[];
}
