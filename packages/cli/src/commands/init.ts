import { writeFileSync } from 'node:fs';
import { message } from '@baubilanz/kernel';
import { parse } from 'yaml';
import { causeOf, rejection } from '../rejection.js';
import { printable } from '../render/format.js';
import { printJson, type Session } from '../session.js';
import { EXIT } from '../terminal.js';
import { starter } from './starter.js';

const exists = message('error', 'file-exists', () => ({
  en: 'The file exists already and was left as it is. Name another.',
  de: 'Die Datei gibt es schon; sie bleibt unverändert. Nennen Sie eine andere.',
}));
const unwritable = message('error', 'unwritable-file', (cause: string) => ({
  en: `The file cannot be written: ${cause}`,
  de: `Die Datei lässt sich nicht schreiben: ${cause}`,
}));

export function init(session: Session, file: string): number {
  const { language, terminal } = session;
  const yaml = starter(language);
  try {
    writeFileSync(file, /\.json$/i.test(file) ? `${JSON.stringify(parse(yaml), undefined, 2)}\n` : yaml, {
      flag: 'wx',
    });
  } catch (error) {
    throw rejection(
      (error as NodeJS.ErrnoException).code === 'EEXIST' ? exists('') : unwritable('', causeOf(error)),
      language,
      file,
    );
  }
  const next = `baubilanz check ${/\s/.test(file) ? JSON.stringify(file) : file}`;
  if (session.json) printJson(session, { file });
  else
    terminal.out(
      `${printable(language === 'de' ? `${file} ist angelegt. Weiter mit: ${next}` : `Wrote ${file}. Next: ${next}`)}\n`,
    );
  return EXIT.pass;
}
