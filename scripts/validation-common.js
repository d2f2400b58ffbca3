import { readdirSync, readFileSync } from 'node:fs';
import { parse } from 'yaml';

const EXAMPLES = 'examples/buildings';

/** @type {(file: string) => unknown} */
export const example = (file) => parse(readFileSync(`${EXAMPLES}/${file}`, 'utf8'), { merge: true });

/** @type {() => unknown[]} */
export const examples = () =>
  readdirSync(EXAMPLES)
    .filter((file) => file.endsWith('.yaml'))
    .sort()
    .map(example);

/**
 * @template Item
 * @param {readonly Item[]} items
 * @param {(item: Item) => string} keyOf
 * @returns {Map<string, Item[]>}
 */
export function groupBy(items, keyOf) {
  /** @type {Map<string, Item[]>} */
  const groups = new Map();
  for (const item of items) if (!groups.get(keyOf(item))?.push(item)) groups.set(keyOf(item), [item]);
  return groups;
}

/**
 * @param {string[]} headings One that ends in a colon is aligned to the right.
 * @param {(string | number)[][]} rows
 * @returns {string}
 */
export function markdownTable(headings, rows) {
  const lines = [
    headings.map((heading) => heading.replace(/:$/, '')),
    headings.map((heading) => (heading.endsWith(':') ? '---:' : '---')),
    ...rows,
  ].map((cells) => `| ${cells.map((cell) => String(cell).replaceAll('|', '\\|')).join(' | ')} |`);
  return ['<!-- prettier-ignore -->', ...lines].join('\n');
}
