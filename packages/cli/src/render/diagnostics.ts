import type { Language } from '@baubilanz/kernel';
import type { LocatedDiagnostic } from '../rejection.js';
import { printable } from './format.js';
import { WORDS } from './words.js';

/** `file:line:column: severity: path: message [code]`, the form that editors link. */
export function renderDiagnostic(
  { file, line, column, severity, path, message, code }: LocatedDiagnostic,
  language: Language,
): string {
  const place = [file, line, column].filter((part) => part !== undefined).join(':');
  return printable(`${[place, WORDS[language][severity], path, message].filter(Boolean).join(': ')} [${code}]`);
}
