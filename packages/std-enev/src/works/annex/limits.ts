import { cite, provide, table, token, type Binding, type CitedRow, type Table, type Token } from '@baubilanz/kernel';
import { isCoolerThan, type Annex, type ComponentLimits } from '@baubilanz/std-de/internal';

/** A row's limit for normal and for low indoor temperatures. Without the second, nothing is asked of cooler zones. */
export type Columns = readonly [normal: number, low?: number];

/** The annex in force, with its figures. */
export const componentRules: Token<ComponentLimits<string>> = token('enev.componentRules', 'limit');

/** The U-values of the annex. A row for low temperatures has the key of the usual one, and `, below 19 °C`. */
export const componentLimits: Token<Table<string>> = token('enev.componentLimits', 'limit');

export const COOL = ', below 19 °C';

/** Rows whose key begins with `Nr.` stand in the annex's text, the others in its table. */
export function bindAnnex<Row extends string>(
  clause: string,
  annex: Annex<NoInfer<Row>>,
  columns: Readonly<Record<Row, Columns>>,
): Binding[] {
  const rows: Record<string, CitedRow<number>> = {};
  for (const [row, [normal, low]] of Object.entries<Columns>(columns)) {
    const place = /^Nr\. \d/.exec(row)?.[0] ?? `Tabelle 1 Zeile ${row.split(' ')[0] ?? ''}`;
    rows[row] = cite(normal, 'text', `${clause} ${place}`);
    if (low !== undefined) rows[row + COOL] = cite(low, 'text', `${clause} ${place}`);
  }
  return [
    table<string, number>(
      componentLimits.id,
      {
        symbol: 'U_max',
        unit: 'W/(m²·K)',
        en: 'Limit of the U-value',
        de: 'Höchstwert des Wärmedurchgangskoeffizienten',
        clause,
        evidence: 'text',
      },
      rows,
      'limit',
    ),
    provide(componentRules, { componentLimits }, (needs) => ({
      annex,
      limit: (row, { surface: { zone } }) =>
        isCoolerThan(12, zone) ? undefined : needs.componentLimits.rows[isCoolerThan(19, zone) ? row + COOL : row],
    })),
  ];
}
