import type { Language, Validity } from '@baubilanz/kernel';
import { WORDS } from './words.js';

/** One line for each place. */
export function renderValidity(validity: readonly Validity[], language: Language): string[] {
  const words = WORDS[language];
  if (validity.length === 0) return [words.byNameOnly];
  return validity.map(({ country, state, from, until }) =>
    [country, state, words.from, from, until && `${words.until} ${until}`].filter(Boolean).join(' '),
  );
}
