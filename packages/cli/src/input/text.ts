import { readFileSync } from 'node:fs';
import { message, type Label, type Language, type Notice } from '@baubilanz/kernel';
import { causeOf, rejection } from '../rejection.js';

const CAUSES: Readonly<Record<string, Label>> = {
  ENOENT: { en: 'there is no such file', de: 'es gibt sie nicht' },
  EISDIR: { en: 'it is a folder', de: 'es ist ein Ordner' },
  EACCES: { en: 'access is denied', de: 'der Zugriff wird verweigert' },
};

const unreadable = message('error', 'unreadable-file', (cause: Label) => ({
  en: `The file cannot be read: ${cause.en}.`,
  de: `Die Datei lässt sich nicht lesen: ${cause.de}.`,
}));

const NOT_TEXT: Label = {
  en: 'it is not text in UTF-8, UTF-16 with a byte-order mark, or Windows-1252',
  de: 'sie ist kein Text in UTF-8, UTF-16 mit Byte-Order-Mark oder Windows-1252',
};

const notUtf8 = message('warning', 'encoding-assumed', () => ({
  en: 'The file is not UTF-8 and was read as Windows-1252. If names look wrong, save it as UTF-8.',
  de: 'Die Datei ist nicht in UTF-8 und wurde als Windows-1252 gelesen. Falls Namen falsch aussehen, speichern Sie sie als UTF-8.',
}));

function decode(bytes: Uint8Array, warn: (notice: Notice) => void): string {
  if (bytes[0] === 0xff && bytes[1] === 0xfe) return new TextDecoder('utf-16le').decode(bytes);
  if (bytes[0] === 0xfe && bytes[1] === 0xff) return new TextDecoder('utf-16be').decode(bytes);
  try {
    return new TextDecoder('utf-8', { fatal: true }).decode(bytes);
  } catch {
    warn(notUtf8(''));
    // What Windows saves in German-speaking countries. Only names can differ; keys and numbers are ASCII.
    // Streaming avoids a shortcut in Node 20 that decodes it as Latin-1.
    return new TextDecoder('windows-1252').decode(bytes, { stream: true });
  }
}

export function readText(file: string, language: Language, warn: (notice: Notice) => void): string {
  let text: string;
  try {
    text = decode(readFileSync(file), warn);
  } catch (error) {
    const cause = CAUSES[(error as NodeJS.ErrnoException).code ?? ''] ?? { en: causeOf(error), de: causeOf(error) };
    throw rejection(unreadable('', cause), language, file);
  }
  if (text.includes('\0')) throw rejection(unreadable('', NOT_TEXT), language, file);
  return text.replace(/\r\n?/g, '\n');
}
