import { formula, gap, message, pathOf, type Quantity, type Scope } from '@baubilanz/kernel';
import { citing, type Component, type Define } from '@baubilanz/std-iso/internal';

/** One edition of the official rules for collecting data on existing buildings. */
export interface OfficialNotice {
  readonly name: string;
  /** Its date, and that of the notice that replaced it. */
  readonly issued: string;
  readonly replaced: string | undefined;
  at(section: string): Define;
}

export function officialNotice(issued: string, replaced?: string, stock = 'Wohngebäudebestand'): OfficialNotice {
  const name = `Regeln zur Datenaufnahme im ${stock} ${issued.slice(0, 4)}`;
  return { name, issued, replaced, at: (section) => citing(`${name}, ${section}`, 'text') };
}

const tooEarly = message('warning', 'notice-out-of-time', ({ name, issued }: OfficialNotice) => ({
  en: `The survey follows the "${name}", which were only issued on ${issued}.`,
  de: `Die Aufnahme folgt den „${name}“, die erst am ${issued} bekannt gemacht wurden.`,
}));
const tooLate = message('warning', 'notice-out-of-time', ({ name, replaced = '' }: OfficialNotice) => ({
  en: `The survey follows the "${name}". The notice of ${replaced} replaced them, and may give other values.`,
  de: `Die Aufnahme folgt den „${name}“. Die Bekanntmachung vom ${replaced} hat sie ersetzt und nennt womöglich andere Werte.`,
}));
const noValue = message('error', 'no-default', (name: string, type: string, year: number) => ({
  en: `The "${name}" give no U-value for the type "${type}" in ${year}. Check the type and the year, or state "u".`,
  de: `Die „${name}“ nennen für die Konstruktion „${type}“ im Jahr ${year} keinen U-Wert. Prüfen Sie Konstruktion und Jahr, oder geben Sie „u“ an.`,
}));

export function warnOutOfTime(notice: OfficialNotice, scope: Scope): void {
  const date = scope.building.project.data?.date;
  if (date === undefined) return;
  if (date < notice.issued) scope.report(tooEarly('project.date', notice));
  else if (notice.replaced !== undefined && date >= notice.replaced) scope.report(tooLate('project.date', notice));
}

/** One value for each age class; null where the table gives none. */
export type AgeRow = readonly (number | null)[];

export const U_VALUE = ['U W/(m²·K)', 'U-value by age', 'U-Wert nach Baualter'] as const;
export const U_ROW = ['U W/(m²·K)', 'U-values of the age classes', 'U-Werte der Baualtersklassen'] as const;

/** Picks a cell. `lastYears` end the age classes, but for the youngest. */
export function byAge(
  definition: ReturnType<Define>,
  lastYears: readonly number[],
): (row: Quantity<AgeRow>, year: Quantity) => Quantity<number | null> {
  return formula(
    { ...definition, expression: `by age class: up to ${lastYears.join(', ')}, and later` },
    (row: AgeRow, year: number) => row[lastYears.filter((last) => year > last).length] ?? null,
  );
}

/** Refuses a component for which the table is blank. */
export function printed(
  cell: Quantity<number | null>,
  { type, year }: Component,
  notice: OfficialNotice,
  scope: Scope,
): Quantity {
  if (cell.value !== null) return cell as Quantity;
  const path = type.place ? pathOf(type.place.part, type.place.key) : 'survey';
  const fault = noValue(path, notice.name, type.value ?? '', year.value ?? 0);
  scope.report(fault);
  return gap(fault);
}
