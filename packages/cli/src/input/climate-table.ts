import { message, toDiagnostic, type Language, type Notice } from '@baubilanz/kernel';
import { parsePath } from '@baubilanz/kernel/internal';
import { Rejection } from '../rejection.js';
import { numberIn, rowsOf, type Row } from './csv.js';
import type { Source } from './source.js';
import { readText } from './text.js';

const MONTHS = 12;

const malformed = message('error', 'syntax', (en: string, de: string) => ({
  en: `This is not a climate table: ${en}`,
  de: `Das ist keine Klimatabelle: ${de}`,
}));

/** A head row that names the columns, then January to December. Any column but `month` and `temperature` is a plane. */
export function readClimateTable(file: string, language: Language, warn: (notice: Notice) => void): Source {
  const refuse = (en: string, de: string, line = 1): Rejection =>
    new Rejection([{ ...toDiagnostic(malformed('', en, de), language), file, line, column: 1 }]);
  const [head, ...months] = rowsOf(readText(file, language, warn), (cause, line) => refuse(cause, cause, line));
  if (!head || months.length !== MONTHS) {
    throw refuse(
      `it needs a head row and 12 months, but has ${months.length}.`,
      `sie braucht eine Kopfzeile und 12 Monate, hat aber ${months.length}.`,
    );
  }
  // Spreadsheets leave empty columns behind, and people type headings in any case.
  const columns = head.record
    .map((name, column) => [name.length <= 2 ? name.toUpperCase() : name.toLowerCase(), column] as const)
    .filter(([name, column]) => name !== '' || months.some(({ record }) => record[column]));
  const twice = columns.find(([name], index) => columns.findIndex(([other]) => other === name) !== index)?.[0];
  if (twice !== undefined)
    throw refuse(`two columns are named "${twice}".`, `zwei Spalten heißen „${twice}“.`, head.info.lines);

  const numberAt = ({ record, info }: Row, column: number): number => {
    const cell = record[column] ?? '';
    const number = numberIn(cell);
    if (number === undefined)
      throw refuse(
        `"${cell}" is not a number (column ${column + 1}).`,
        `„${cell}“ ist keine Zahl (Spalte ${column + 1}).`,
        info.lines,
      );
    return number;
  };
  const { month, temperature, ...irradiation } = Object.fromEntries(
    columns.map(([name, column]) => [name, months.map((row) => numberAt(row, column))]),
  );
  const stray = month?.findIndex((number, index) => number !== index + 1) ?? -1;
  if (stray >= 0)
    throw refuse(
      'the months must run from 1 to 12.',
      'die Monate müssen von 1 bis 12 laufen.',
      months[stray]?.info.lines,
    );
  return {
    document: { ...(temperature && { temperature }), ...(Object.keys(irradiation).length > 0 && { irradiation }) },
    locate: (diagnostic) => {
      const index = parsePath(diagnostic.path).at(-1);
      const row = (typeof index === 'number' ? months[index] : undefined) ?? head;
      return { ...diagnostic, file, line: row.info.lines, column: 1 };
    },
  };
}
