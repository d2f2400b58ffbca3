/** All that we know of this edition comes from single transcriptions by third parties. */
export const SECOND_HAND = { clause: 'OIB-RL 6:2025, second-hand', evidence: 'secondary' } as const;

/** What we do not know, and take from the edition of 2023. */
export const CARRIED_OVER = { clause: 'OIB-RL 6:2025, carried over from 2023', evidence: 'unconfirmed' } as const;
