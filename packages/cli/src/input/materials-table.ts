import { message, toDiagnostic, type Language, type Notice } from '@baubilanz/kernel';
import { hint, parsePath } from '@baubilanz/kernel/internal';
import { Rejection } from '../rejection.js';
import { numberIn, rowsOf, type Row } from './csv.js';
import type { Source } from './source.js';
import { readText } from './text.js';

/** Each key of a material, with its kind and the other headings that stand for it. */
const COLUMNS: Readonly<Record<string, readonly ['text' | 'number' | 'flag', ...string[]]>> = {
  id: ['text', 'Kennung'],
  name: ['text', 'Bezeichnung'],
  conductivity: ['number', 'Wärmeleitfähigkeit', 'lambda', 'λ'],
  density: ['number', 'Rohdichte', 'rho', 'ρ'],
  specificHeat: ['number', 'Wärmekapazität', 'c'],
  vapourResistanceFactor: ['number', 'mu', 'μ', 'mu min', 'μ min'],
  greatestVapourResistanceFactor: ['number', 'mu max', 'μ max'],
  insulation: ['flag', 'Dämmstoff'],
  wood: ['text', 'Holz'],
  capillary: ['flag', 'kapillar'],
  closedCell: ['flag', 'geschlossenzellig'],
  pricePerArea: ['number', 'Preis je m²'],
  pricePerVolume: ['number', 'Preis je m³'],
  source: ['text', 'Quelle'],
};

const YES = /^(true|yes|wahr|ja|x|1)$/i;
const NO = /^(false|no|falsch|nein|0)$/i;
// No conductivity reaches 1000, but any other figure may.
const MAYBE_THOUSANDS = /^[1-9]\d{0,2}[.,]\d{3}$/;

const malformed = message('error', 'syntax', (en: string, de: string) => ({
  en: `The table of materials cannot be read: ${en}`,
  de: `Die Baustofftabelle lässt sich nicht lesen: ${de}`,
}));

const plain = (heading: string): string =>
  heading
    .normalize('NFKC')
    .toLowerCase()
    .replace(/[\s_-]/g, '');

function keyOf(heading: string): string | undefined {
  return Object.entries(COLUMNS).find(([key, [, ...others]]) =>
    [key, ...others].some((name) => plain(name) === plain(heading)),
  )?.[0];
}

/** A head row that names the columns, then one material in each row. An empty cell states nothing. */
export function readMaterialsTable(file: string, language: Language, warn: (notice: Notice) => void): Source {
  const refuse = (en: string, de: string, line = 1): Rejection =>
    new Rejection([{ ...toDiagnostic(malformed('', en, de), language), file, line, column: 1 }]);
  const text = readText(file, language, warn).normalize();
  const delimiter = /^sep=(.)\n/i.exec(text)?.[1];
  const [head, ...rows] = rowsOf(
    delimiter ? `#${text}` : text,
    (cause, line) => refuse(cause, cause, line),
    delimiter ? { delimiter } : {},
  );
  if (!head) throw refuse('it is empty.', 'sie ist leer.');

  const keys = head.record.map((heading, column) => {
    const key = keyOf(heading);
    if (key !== undefined || (heading === '' && rows.every(({ record }) => !record[column]))) return key;
    const help = hint(heading, Object.keys(COLUMNS));
    throw refuse(
      `the column "${heading}" is unknown. ${help.en}`,
      `die Spalte „${heading}“ ist unbekannt. ${help.de}`,
      head.info.lines,
    );
  });
  const twice = keys.find((key, index) => key !== undefined && keys.indexOf(key) !== index);
  if (twice !== undefined)
    throw refuse(`two columns hold "${twice}".`, `zwei Spalten enthalten „${twice}“.`, head.info.lines);

  // A cell that is not what its column needs stays text, and the document's reader names the fault.
  const valueOf = (key: string, cell: string, { info }: Row): unknown => {
    const kind = COLUMNS[key]?.[0];
    if (kind === 'flag') return YES.test(cell) || (NO.test(cell) ? false : cell);
    if (kind !== 'number') return cell;
    if (key !== 'conductivity' && MAYBE_THOUSANDS.test(cell))
      throw refuse(
        `"${cell}" under ${key} may hold a thousands separator. Write it without one, or with another number of decimals.`,
        `„${cell}“ unter ${key} enthält vielleicht ein Tausendertrennzeichen. Schreiben Sie die Zahl ohne, oder mit einer anderen Zahl von Nachkommastellen.`,
        info.lines,
      );
    return numberIn(cell) ?? cell;
  };
  return {
    document: rows.map((row) =>
      Object.fromEntries(
        keys.flatMap((key, column) => {
          const cell = row.record[column]?.trim();
          return key && cell ? [[key, valueOf(key, cell, row)]] : [];
        }),
      ),
    ),
    locate: (diagnostic) => {
      const [index] = parsePath(diagnostic.path);
      const row = (typeof index === 'number' ? rows[index] : undefined) ?? head;
      return { ...diagnostic, file, line: row.info.lines, column: 1 };
    },
  };
}
