import { message, type Label, type Notice } from '../diagnostics/message.js';
import { hint } from '../diagnostics/suggest.js';
import { formatPath, type Steps } from '../document/path.js';

type Fields = Readonly<Record<string, unknown>>;

const shown = (value: unknown): string =>
  (typeof value === 'number' || value === undefined ? String(value) : JSON.stringify(value)).slice(0, 80);

export const expected = message('error', 'invalid-table', (what: Label, found: unknown) => ({
  en: `Expected ${what.en}, but ${found === undefined ? 'it is missing' : `found ${shown(found)}`}.`,
  de: `Erwartet wird ${what.de}; ${found === undefined ? 'die Angabe fehlt' : `angegeben ist ${shown(found)}`}.`,
}));
export const unknownKey = message('error', 'unknown-key', (key: string, advice: Label) => ({
  en: `There is no key "${key}" here. ${advice.en}`,
  de: `Einen Schlüssel „${key}“ gibt es hier nicht. ${advice.de}`,
}));

export function isFields(value: unknown): value is Fields {
  return typeof value === 'object' && value !== null && !Array.isArray(value);
}

export function oneOf(words: readonly unknown[]): Label {
  const listed = [...new Set(words)].join(', ');
  return { en: `one of ${listed}`, de: `eines von ${listed}` };
}

export const TEXT: Label = { en: 'a text', de: 'ein Text' };
const NUMBER: Label = {
  en: 'a finite number with a decimal point, unquoted',
  de: 'eine endliche Zahl mit Dezimalpunkt, ohne Anführungszeichen',
};

/**
 * How a value departs from the shape of the one that it replaces. `peers` stand at the same place in the table's
 * other rows: they tell which words there are, which keys are optional, and where an entry may be empty.
 */
export function shapeFaults(value: unknown, old: unknown, peers: readonly unknown[], steps: Steps): Notice[] {
  if ((value === null && peers.includes(null)) || (value === undefined && old === undefined)) return [];
  const model = old ?? peers.find((peer) => peer !== null && peer !== undefined) ?? 0;
  const unless = (sound: boolean, what: Label): Notice[] => (sound ? [] : [expected(formatPath(steps), what, value)]);
  const within = (key: string | number): Notice[] => {
    const at = (holder: unknown): unknown => (holder as Fields | null | undefined)?.[key];
    const others = typeof key === 'number' && !Array.isArray(at(model)) ? peers.flat() : peers.map(at);
    return shapeFaults(at(value), at(model), others, [...steps, key]);
  };

  if (typeof model === 'number') return unless(Number.isFinite(value), NUMBER);
  if (typeof model === 'boolean') return unless(typeof value === 'boolean', oneOf([true, false]));
  if (typeof model === 'string') {
    if (steps.at(-1) === 'en' || steps.at(-1) === 'de') return unless(typeof value === 'string', TEXT);
    const words = peers.filter((peer) => typeof peer === 'string');
    return unless(typeof value === 'string' && words.includes(value), oneOf(words));
  }
  if (Array.isArray(model)) {
    if (Array.isArray(value) && value.length === model.length) return model.flatMap((_, index) => within(index));
    return unless(false, { en: `a list of ${model.length} entries`, de: `eine Liste mit ${model.length} Einträgen` });
  }
  const keys = [...new Set([model, ...peers].filter(isFields).flatMap((fields) => Object.keys(fields)))];
  if (!isFields(value))
    return unless(false, { en: `the keys ${keys.join(', ')}`, de: `ein Objekt mit ${keys.join(', ')}` });
  const strays = Object.keys(value).filter((key) => !keys.includes(key));
  return [
    ...strays.map((key) => unknownKey(formatPath([...steps, key]), key, hint(key, keys))),
    ...keys.flatMap(within),
  ];
}
