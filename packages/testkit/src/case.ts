export interface Expectation {
  /** As `explain` names it, such as `heatingDemand`, `surfaces.roof.u` or `checks.primaryEnergy.limit`. */
  readonly figure: string;
  /** From 1; left out, the year. */
  readonly month?: number;
  /** A text for a class, or for `verdict` and `checks.ID.verdict`. */
  readonly value: number | string;
  /** In the figure's unit, or a share of the value such as `0.5 %`. */
  readonly tolerance?: number | `${number} %`;
  /** A figure that is not reproduced, with its deviation in per cent to one decimal. It stays a miss, but fails no run until it moves. */
  readonly knownMiss?: number;
  /** Why the tolerance is wider than the rounding of the source, or what was fitted to this figure. */
  readonly note?: string;
}

/** A published calculation, or one made independently, as data. */
export interface Case {
  readonly id: string;
  readonly source: string;
  readonly note?: string;
  /** A building, or a single component, which needs no edition. */
  readonly document: unknown;
  readonly edition?: string;
  readonly method?: string;
  readonly part?: string;
  readonly expected: readonly Expectation[];
}
