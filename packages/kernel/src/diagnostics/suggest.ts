import { distance } from 'fastest-levenshtein';
import type { Label } from './message.js';

const LONGEST_WORD = 200;
const MOST_LISTED = 60;

/** The known word that `word` is most likely a slip for, if any is close. */
export function nearest(word: string, known: readonly string[]): string | undefined {
  const typed = word.slice(0, LONGEST_WORD).toLowerCase();
  let best: string | undefined;
  let bound = Math.max(2, Math.floor(typed.length / 3)) + 1;
  for (const candidate of known) {
    const edits = distance(typed, candidate.toLowerCase());
    if (edits < bound && edits < typed.length) [best, bound] = [candidate, edits];
  }
  return best;
}

/** The sentence that follows an unknown name: the nearest known one, or else a list of them. */
export function hint(word: string, known: readonly string[]): Label {
  const close = nearest(word, known);
  if (close) return { en: `Did you mean "${close}"?`, de: `Meinten Sie „${close}“?` };
  if (known.length === 0) return { en: 'There are none.', de: 'Es gibt keine.' };
  const all = [...new Set(known)];
  const listed = [...all.slice(0, MOST_LISTED), ...(all.length > MOST_LISTED ? ['…'] : [])].join(', ');
  return { en: `Known: ${listed}.`, de: `Bekannt: ${listed}.` };
}
