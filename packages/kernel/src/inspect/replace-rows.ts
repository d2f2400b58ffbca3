import { message } from '../diagnostics/message.js';
import { provide, replaced, type Token } from '../plugin/binding.js';
import { tableOf, type RowsBinding, type Table } from '../plugin/table.js';
import { constant } from '../quantity/formula.js';
import type { Definition } from '../quantity/quantity.js';

const notLaid = message('warning', 'set-aside', (id: string, keys: readonly string[]) => ({
  en: `Here the table ${id} has other rows or columns. These rows of the data file are not used: ${keys.map((key) => `"${key}"`).join(', ')}.`,
  de: `Die Tabelle ${id} hat hier andere Zeilen oder Spalten. Diese Zeilen der Datendatei bleiben ungenutzt: ${keys.map((key) => `„${key}“`).join(', ')}.`,
}));

/** Lays rows over whichever table an edition binds to the token, so that its amendments of the other rows stay. */
export function replaceRows(
  target: Token<Table<string, unknown>>,
  rows: Readonly<Record<string, unknown>>,
  source: Pick<Definition, 'clause' | 'evidence'>,
  fits: (key: string, old: Table<string, unknown>) => boolean,
): RowsBinding {
  const replacedRows: RowsBinding['replacedRows'] = (old) => Object.keys(rows).filter((key) => !old || fits(key, old));
  const binding = provide(target, { old: replaced(target) }, ({ old }, scope) => {
    const skipped = Object.keys(rows).filter((key) => !fits(key, old));
    if (skipped.length > 0) scope.report(notLaid('', target.id, skipped));
    const laid = { ...old.rows };
    for (const key of replacedRows(old)) {
      const definition = laid[key]?.definition;
      if (definition) laid[key] = constant({ ...definition, ...source }, rows[key]).about(key);
    }
    return tableOf(laid);
  });
  return { ...binding, replacedRows };
}
