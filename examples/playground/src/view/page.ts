import type { Language } from 'baubilanz';
import { createContext } from 'preact';
import { useContext } from 'preact/hooks';
import type { Proof } from '../model/calculate.js';
import { WORDS, type Words } from '../model/words.js';

/** What the user wants explained. */
export interface Question {
  readonly proof: Proof;
  /** One figure; or a value and its limit, for the margin between them. */
  readonly figures: readonly string[];
  readonly margin?: string;
  readonly month?: number;
}

interface Page {
  readonly language: Language;
  readonly words: Words;
  readonly ask: (question: Question) => void;
  readonly showLine: (line: number) => void;
}

export const PageContext = createContext<Page>({
  language: 'en',
  words: WORDS.en,
  ask: () => undefined,
  showLine: () => undefined,
});

export function usePage(): Page {
  return useContext(PageContext);
}
