/** From strongest to weakest. */
export const EVIDENCE = ['text', 'reproduced', 'secondary', 'unconfirmed'] as const;

/**
 * How a formula or figure is known: read in the law or standard (`text`), gives published results (`reproduced`),
 * stated by a third party (`secondary`), or checked by nothing yet (`unconfirmed`).
 */
export type Evidence = (typeof EVIDENCE)[number];

/** Position in `EVIDENCE`, so that the weakest is the largest. */
export function weaknessOf(evidence: Evidence): number {
  const weakness = EVIDENCE.indexOf(evidence);
  if (weakness < 0) throw new Error(`"${evidence}" is no level of evidence`);
  return weakness;
}

export const UNCONFIRMED = weaknessOf('unconfirmed');
