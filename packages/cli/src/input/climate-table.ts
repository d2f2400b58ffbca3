import { message, parsePath, toDiagnostic, type Language, type Notice } from '@baubilanz/kernel';
import { parse } from 'csv-parse/sync';
import { causeOf, Rejection } from '../rejection.js';
import type { Source } from './source.js';
import { readText } from './text.js';

const MONTHS = 12;

const malformed = message('error', 'syntax', (en: string, de: string) => ({
  en: `This is not a climate table: ${en}`,
  de: `Das ist keine Klimatabelle: ${de}`,
}));

interface Row {
  readonly record: readonly string[];
  readonly info: { readonly lines: number };
}

/** A head row that names the columns, then January to December. Any column but `month` and `temperature` is a plane. */
export function readClimateTable(file: string, language: Language, warn: (notice: Notice) => void): Source {
  const refuse = (en: string, de: string, line = 1): Rejection =>
    new Rejection([{ ...toDiagnostic(malformed('', en, de), language), file, line, column: 1 }]);
  const text = readText(file, language, warn);
  const delimiter = /^[^#\n]*?([;\t,])/m.exec(text)?.[1] ?? ',';
  let rows: Row[];
  try {
    const options = { delimiter, info: true, trim: true, comment: '#', comment_no_infix: true };
    rows = parse(text, {
      ...options,
      skip_empty_lines: true,
      skip_records_with_empty_values: true,
    }) as unknown as Row[];
  } catch (error) {
    throw refuse(causeOf(error), causeOf(error), (error as { lines?: number }).lines);
  }
  const [head, ...months] = rows;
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
    if (!/^[-−+]?\d+([.,]\d+)?(e[-+]?\d+)?$/i.test(cell))
      throw refuse(
        `"${cell}" is not a number (column ${column + 1}).`,
        `„${cell}“ ist keine Zahl (Spalte ${column + 1}).`,
        info.lines,
      );
    return Number(cell.replace(',', '.').replace('−', '-'));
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
