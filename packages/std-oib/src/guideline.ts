import { gap, message, token, type Evidence, type Quantity, type Token } from '@baubilanz/kernel';

/** How an edition's text is cited, and how well we know what it says. */
export interface Guideline {
  readonly evidence: Evidence;
  /** `section` is numbered as in the edition of 2023, the only one whose text we have. */
  clause(section: string): string;
}

export const guideline: Token<Guideline> = token('oib.guideline');

export function carriedOver(year: number): Guideline {
  return { evidence: 'unconfirmed', clause: (section) => `OIB-RL 6:${year}, as Punkt ${section} of 2023` };
}

const figureUnknown = message('warning', 'figure-unknown', ({ definition, subject }: Quantity<unknown>) => ({
  en: `We do not know this figure of the edition: ${definition?.en ?? ''} (${subject ?? ''}). A plugin can supply it.`,
  de: `Dieser Wert der Fassung ist uns nicht bekannt: ${definition?.de ?? ''} (${subject ?? ''}). Ein Plugin kann ihn liefern.`,
}));

/** A row of a table that holds null where no source gives the figure. */
export function known<Value>(row: Quantity<Value | null>): Quantity<Value> {
  return (row.value === null ? gap(figureUnknown('', row)) : row) as Quantity<Value>;
}
