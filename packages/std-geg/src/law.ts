/** How an act is cited. The GModG is the GEG under a new name, with its rules for existing buildings renumbered. */
export interface Law {
  readonly name: string;
  readonly upkeep: string;
  readonly alteration: string;
  readonly assessment: string;
  readonly extension: string;
}

export const GEG: Law = {
  name: 'GEG',
  upkeep: 'GEG § 46',
  alteration: 'GEG § 48',
  assessment: 'GEG § 50',
  extension: 'GEG § 51',
};

export const GMODG: Law = {
  name: 'GModG',
  upkeep: 'GModG § 34',
  alteration: 'GModG § 36',
  assessment: 'GModG § 38',
  extension: 'GModG § 39',
};

/** The date of the newest copy of the GModG that was read. The later stages are those of the act of 2026-07-23. */
export const GMODG_CONFIRMED = '2026-08-12';
