import { fixed, token, type Binding, type Token } from '@baubilanz/kernel';

/** The first and the last day on which an edition was law. */
export interface Days {
  readonly from: string;
  readonly until: string;
}

export const editionDays: Token<Days> = token('enev.editionDays');

/** Keeps the version of the EEWärmeG to one that was in force beside the edition. */
export function inForce(days: Days): Binding {
  return fixed(editionDays, days);
}
