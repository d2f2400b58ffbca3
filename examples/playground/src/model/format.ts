import type { Language } from 'baubilanz';

const FAMILIES: Readonly<Record<string, string>> = { enev: 'EnEV', geg: 'GEG', gmodg: 'GModG', oib: 'OIB' };

/** `gmodg-2026` as `GModG 2026`. */
export function editionName(id: string): string {
  return id.replace(/^([a-z]+)-/, (_, family: string) => `${FAMILIES[family] ?? family} `);
}

function decimalsFor(value: number): number {
  const size = Math.abs(value);
  if (size >= 1000 || size < 1e-9) return 0;
  if (size >= 10) return 1;
  return size >= 1 ? 2 : 3;
}

export function formatNumber(value: number, language: Language, decimals = decimalsFor(value)): string {
  const digits = { minimumFractionDigits: decimals, maximumFractionDigits: decimals };
  return value.toLocaleString(language, { ...digits, signDisplay: 'negative' });
}

/** A failed check never shows two equal numbers. */
export function decimalsApart(actual: number, limit: number, failed: boolean): number {
  let decimals = decimalsFor(limit);
  while (failed && decimals < 8 && actual.toFixed(decimals) === limit.toFixed(decimals)) decimals++;
  return decimals;
}

export function formatMargin(margin: number, language: Language): string {
  const decimals = Math.abs(margin) < 0.01 ? 1 : 0;
  return `${margin < -1e-11 ? '−' : '+'}${formatNumber(Math.abs(100 * margin), language, decimals)}\u00a0%`;
}

/** Any value of a step. Four digits may be a year, so they stay together. */
export function formatValue(value: unknown, language: Language): string {
  if (typeof value === 'number') {
    const shown = Math.abs(value) < 1e-9 ? 0 : value;
    return shown.toLocaleString(language, { maximumSignificantDigits: 5, useGrouping: 'min2' });
  }
  if (Array.isArray(value)) return value.map((item) => formatValue(item, language)).join('; ');
  if (typeof value !== 'object' || value === null) return String(value);
  return Object.entries(value)
    .map(([key, item]) => `${key}: ${formatValue(item, language)}`)
    .join('; ');
}

/** Takes a decimal comma or point in either language. */
export function parseNumber(text: string): number | undefined {
  return /^\s*-?(\d+[.,]?\d*|[.,]\d+)\s*$/.test(text) ? Number(text.replace(',', '.')) : undefined;
}

export function monthNames(language: Language, month: 'long' | 'short' | 'narrow'): string[] {
  const names = new Intl.DateTimeFormat(language, { month });
  return Array.from({ length: 12 }, (_, index) => names.format(new Date(2001, index, 15)));
}

/** Commas between arguments become semicolons, so that they stay apart from the decimal ones. */
export function withDecimalCommas(expression: string): string {
  return expression.replaceAll(', ', '; ').replace(/(?<![\d.])(\d+)\.(\d+)(?![\d.])/g, '$1,$2');
}
