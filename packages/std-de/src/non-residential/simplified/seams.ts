import {
  fixed,
  provide,
  replaced,
  token,
  type Binding,
  type Monthly,
  type Quantity,
  type Token,
} from '@baubilanz/kernel';
import type { UsedZone } from '@baubilanz/std-din18599/internal';
import { primaryEnergy } from '@baubilanz/std-iso/internal';

// A method lies under the law's bindings. These tokens let it reach the figures that the law has the last word on.

export interface Margins {
  /** Of the reference building's primary energy per m². */
  readonly onLimit: (limit: Quantity) => Quantity;
  /** The part of that limit which no factor such as 0.75 scales. */
  readonly flat?: Quantity;
}

/** Where a method has joined the heated zones: the one zone, and what stands for each zone of the document. */
export const joinedZones: Token<{ readonly one: UsedZone; readonly byId: ReadonlyMap<string, UsedZone> } | null> =
  token('de.joinedZones');
export const limitMargins: Token<Margins> = token('de.limitMargins');
export const demandMargin: Token<(primary: Quantity<Monthly>) => Quantity<Monthly>> = token('de.demandMargin');

export const NEUTRAL_SEAMS: readonly Binding[] = [
  fixed(joinedZones, null),
  fixed(limitMargins, { onLimit: (limit) => limit }),
  fixed(demandMargin, (primary) => primary),
];

/** It wraps the primary energy, so a regime must not provide it again after an ancestor. */
export const primaryWithMargin: Binding = provide(
  primaryEnergy,
  { plain: replaced(primaryEnergy), raise: demandMargin },
  ({ plain, raise }) => raise(plain),
);
