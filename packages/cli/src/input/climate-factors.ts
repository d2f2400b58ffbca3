import { readdirSync, statSync } from 'node:fs';
import { basename, join } from 'node:path';
import { message, toDiagnostic, type Language, type Notice } from '@baubilanz/kernel';
import { parsePath } from '@baubilanz/kernel/internal';
import { Rejection } from '../rejection.js';
import { readFactorTable } from './factor-table.js';
import { besideDocument } from './folder.js';
import { fieldsOf, type Source } from './source.js';

const FILES = 'consumption.climateFactorFiles';
const FILE_NAME = /^KF_\d{8}_(\d{4})(\d\d)\d\d(_k)?\.csv$/i;

const outsideFolder = message('error', 'unreadable-file', () => ({
  en: "Files of climate factors must lie in the document's folder or below it, and be named from there.",
  de: 'Klimafaktor-Dateien müssen im Ordner des Dokuments oder darunter liegen und von dort aus benannt sein.',
}));
const noFiles = message('error', 'unreadable-file', () => ({
  en: 'This folder has no file named like KF_20240101_20241231.csv.',
  de: 'Dieser Ordner enthält keine Datei mit einem Namen wie KF_20240101_20241231.csv.',
}));
const noPostcode = message('error', 'required', () => ({
  en: 'A German postcode is needed to pick the climate factors from the files.',
  de: 'Um die Klimafaktoren aus den Dateien zu wählen, ist eine deutsche Postleitzahl nötig.',
}));
const notListed = message('error', 'unknown-postcode', (postcode: string, file: string) => ({
  en: `${file} has no row for the postcode ${postcode}. Give the postcode of the street address, not that of a box or a firm.`,
  de: `${file} hat keine Zeile für die Postleitzahl ${postcode}. Geben Sie die der Hausanschrift an, nicht die eines Postfachs oder einer Firma.`,
}));

const listOf = (value: unknown): readonly unknown[] => (Array.isArray(value) ? value : []);

/** The first and the last month of each meter, counted from the year 0. */
function monthsOf(meters: unknown): { first: number; last: number }[] {
  return listOf(meters).map((meter) => {
    const months = [...listOf(fieldsOf(meter)?.periods), ...listOf(fieldsOf(meter)?.readings)]
      .flatMap((entry) => Object.values(fieldsOf(entry) ?? {}))
      .flatMap((value) => (typeof value === 'string' && /^\d{4}-\d\d-/.test(value) ? [value] : []))
      .map((date) => Number(date.slice(0, 4)) * 12 + Number(date.slice(5, 7)));
    return {
      first: months.reduce((a, b) => Math.min(a, b), Infinity),
      last: months.reduce((a, b) => Math.max(a, b), 0),
    };
  });
}

/**
 * There is a file for every month, each with all postcodes. Only those are read that end a whole number of years
 * before a meter's last bill, or a month earlier, since a bill's end is rounded.
 */
function isWanted(name: string, meters: ReturnType<typeof monthsOf>): boolean {
  const [, year, month] = FILE_NAME.exec(name) ?? [];
  const end = Number(year) * 12 + Number(month);
  return meters.some(({ first, last }) => first <= end && end <= last && (last - end) % 12 <= 1);
}

function filesIn(path: string): string[] | undefined {
  try {
    return statSync(path).isDirectory()
      ? readdirSync(path)
          .filter((name) => FILE_NAME.test(name))
          .sort()
      : undefined;
  } catch {
    // Reading it as a file names the cause.
    return undefined;
  }
}

/** Adds the factors of the site's postcode in `consumption.climateFactorFiles` to `consumption.climateFactors`. */
export function withClimateFactors(
  source: Source,
  documentFile: string,
  language: Language,
  warnAbout: (file: string) => (notice: Notice) => void,
): Source {
  const document = fieldsOf(source.document);
  const consumption = fieldsOf(document?.consumption);
  const { climateFactorFiles: named, climateFactors: stated = [], meters } = consumption ?? {};
  const names = [named].flat();
  // What is malformed here is left for the schema to refuse.
  if (!Array.isArray(stated) || !names.every((name) => typeof name === 'string' && name !== '')) return source;
  const refuse = (notice: Notice): Rejection => new Rejection([source.locate(toDiagnostic(notice, language))]);
  const stamp = fieldsOf(document?.site)?.postcode;
  const postcode = typeof stamp === 'string' || typeof stamp === 'number' ? String(stamp).trim() : '';
  if (!/^\d{4,5}$/.test(postcode)) throw refuse(noPostcode('site.postcode'));

  const months = monthsOf(meters);
  const files = (names as string[]).flatMap((name, index) => {
    const path = Array.isArray(named) ? `${FILES}[${index}]` : FILES;
    const inside = (relative: string): string => {
      const file = besideDocument(documentFile, relative);
      if (file === undefined) throw refuse(outsideFolder(path));
      return file;
    };
    const listed = filesIn(inside(name));
    if (listed?.length === 0) throw refuse(noFiles(path));
    return listed?.filter((each) => isWanted(each, months)).map((each) => inside(join(name, each))) ?? [inside(name)];
  });
  const rows = [...new Set(files)].flatMap((file) => {
    const found = readFactorTable(file, Number(postcode), language, warnAbout(file));
    if (found.length === 0) throw refuse(notListed('site.postcode', postcode.padStart(5, '0'), basename(file)));
    return found;
  });

  const own = stated as unknown[];
  return {
    document: {
      ...document,
      consumption: { ...consumption, climateFactors: [...own, ...rows.map(({ entry }) => entry)] },
    },
    locate: (diagnostic) => {
      const [block, list, index] = parsePath(diagnostic.path);
      const row =
        block === 'consumption' && list === 'climateFactors' && typeof index === 'number'
          ? rows[index - own.length]
          : undefined;
      return row ? { ...diagnostic, file: row.file, line: row.line, column: 1 } : source.locate(diagnostic);
    },
  };
}
