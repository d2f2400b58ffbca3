import {
  message,
  tablesOf,
  type Evidence,
  type Label,
  type Language,
  type TableData,
  type TableInfo,
} from '@baubilanz/kernel';
import { EVIDENCE, hint } from '@baubilanz/kernel/internal';
import { Document, isCollection, visit } from 'yaml';
import { rejection } from '../rejection.js';
import { table } from '../render/format.js';
import { WORDS } from '../render/words.js';
import { printJson, type Session } from '../session.js';
import { EXIT } from '../terminal.js';
import { currentEdition } from './editions.js';

const unknownTable = message('error', 'unknown-table', (id: string, edition: string, advice: Label) => ({
  en: `The edition ${edition} reads no table "${id}"; --edition names another. ${advice.en}`,
  de: `Die Fassung ${edition} liest keine Tabelle „${id}“; --edition nennt eine andere. ${advice.de}`,
}));

const TEXTS = {
  en: {
    table: 'Table',
    rows: 'Rows',
    heading: (edition: string): string =>
      `Tables of ${edition}. "baubilanz tables ID" prints one as a file for --table.`,
    supplier: 'who vouches for the rows; results name it',
    evidence: 'text, if you have read the rows in the standard',
    editions: 'left out: all',
    keep: 'Keep only the rows that you vouch for. The others stay as the edition has them.',
  },
  de: {
    table: 'Tabelle',
    rows: 'Zeilen',
    heading: (edition: string): string =>
      `Tabellen von ${edition}. „baubilanz tables ID“ gibt eine als Datei für --table aus.`,
    supplier: 'wer für die Zeilen einsteht; Ergebnisse nennen ihn',
    evidence: 'text, wenn Sie die Zeilen in der Norm gelesen haben',
    editions: 'weggelassen: alle',
    keep: 'Behalten Sie nur die Zeilen, für die Sie einstehen. Die übrigen bleiben, wie die Fassung sie hat.',
  },
};

function weakest({ rows }: TableInfo): Evidence {
  return EVIDENCE.findLast((level) => Object.values(rows).some(({ evidence }) => evidence === level)) ?? 'unconfirmed';
}

/** Loaded as it is, the file moves no number and raises no evidence. */
function toData(info: TableInfo, edition: string): TableData {
  const rows = Object.entries(info.rows);
  return {
    table: info.id,
    supplier: 'my-company',
    clause: [...new Set(rows.map(([, { clause }]) => clause))].join('; '),
    evidence: weakest(info),
    editions: [edition],
    rows: Object.fromEntries(rows.map(([key, { value }]) => [key, value])),
  };
}

function toYaml(data: TableData, { label, unit }: TableInfo, language: Language): string {
  const texts = TEXTS[language];
  const document = new Document(data, { aliasDuplicateObjects: false });
  visit(document, {
    Collection: (_, node, path) => {
      node.flow = path.filter(isCollection).length > 1 || node === document.get('editions');
    },
  });
  for (const key of ['supplier', 'evidence', 'editions'] as const)
    (document.get(key, true) as { comment?: string }).comment = ` ${texts[key]}`;
  document.commentBefore = ` ${[label, unit].filter(Boolean).join(', ')}\n ${texts.keep}`;
  return document.toString({ lineWidth: 0, flowCollectionPadding: false });
}

export function tables(
  session: Session,
  id: string | undefined,
  options: { edition?: string; method?: string },
): number {
  const { engine, language, plugins, terminal } = session;
  const edition = options.edition ?? currentEdition(engine.editions()) ?? '';
  const all = tablesOf(edition, { plugins, language, method: options.method });
  if (id === undefined) {
    const [words, texts] = [WORDS[language], TEXTS[language]];
    const rows = all.map((info) => [info.id, String(Object.keys(info.rows).length), words[weakest(info)], info.label]);
    if (session.json) printJson(session, all);
    else
      terminal.out(
        `${texts.heading(edition)}\n\n${table([[texts.table], [texts.rows, 'right'], [words.evidence], [words.title]], rows)}\n`,
      );
    return EXIT.pass;
  }
  const info = all.find((candidate) => candidate.id === id);
  if (!info)
    throw rejection(
      unknownTable(
        '',
        id,
        edition,
        hint(
          id,
          all.map((known) => known.id),
        ),
      ),
      language,
    );
  if (session.json) printJson(session, toData(info, edition));
  else terminal.out(toYaml(toData(info, edition), info, language));
  return EXIT.pass;
}
