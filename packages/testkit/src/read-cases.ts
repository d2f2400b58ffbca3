import { BaubilanzError, message, type Label, type Language, type Notice } from '@baubilanz/kernel';
import { hint } from '@baubilanz/kernel/internal';
import * as z from 'zod';
import type { Case } from './case.js';

const text = z.string().regex(/\S/);
const expectation = z.strictObject({
  figure: text,
  month: z.int().min(1).max(12).optional(),
  value: z.union([z.number(), text]),
  tolerance: z.union([z.number().min(0), z.string().regex(/^\d+(\.\d+)? %$/)]).optional(),
  knownMiss: z.number().optional(),
  note: text.optional(),
});
const oneCase = z.strictObject({
  id: text,
  source: text,
  note: text.optional(),
  document: z.record(z.string(), z.unknown()),
  edition: text.optional(),
  method: text.optional(),
  part: text.optional(),
  expected: z.array(expectation).min(1),
});
const allCases = z.array(oneCase).min(1);

const CASES: Label = { en: 'a list of at least one case', de: 'eine Liste mit mindestens einem Fall' };
const ENTRY: Label = { en: 'an entry with keys', de: 'ein Eintrag mit Schlüsseln' };
const TEXT: Label = { en: 'a text', de: 'ein Text' };
const WANTED: Readonly<Record<string, Label>> = {
  document: { en: 'a building or a component', de: 'ein Gebäude oder ein Bauteil' },
  expected: { en: 'a list of at least one expected figure', de: 'eine Liste mit mindestens einer erwarteten Größe' },
  knownMiss: { en: 'the deviation in per cent, as a number', de: 'die Abweichung in Prozent als Zahl' },
  month: { en: 'a whole number from 1 to 12', de: 'eine ganze Zahl von 1 bis 12' },
  value: { en: 'a number or a text', de: 'eine Zahl oder ein Text' },
  tolerance: { en: 'a number from 0, or a share such as "0.5 %"', de: 'eine Zahl ab 0 oder ein Anteil wie „0.5 %“' },
};

const wanted = message('error', 'invalid-case', (what: Label) => ({
  en: `Expected ${what.en}.`,
  de: `Erwartet wird ${what.de}.`,
}));
const unknownKey = message('error', 'invalid-case', (key: string, help: Label) => ({
  en: `Unknown key "${key}". ${help.en}`,
  de: `Unbekannter Schlüssel „${key}“. ${help.de}`,
}));
const repeated = message('error', 'invalid-case', (id: string) => ({
  en: `Another case has the id "${id}".`,
  de: `Ein anderer Fall hat schon die Kennung „${id}“.`,
}));
const onlyForNumbers = message('error', 'invalid-case', () => ({
  en: 'The expected value is a text, which has no tolerance, month or known miss.',
  de: 'Der erwartete Wert ist ein Text und hat weder Toleranz noch Monat noch bekannte Abweichung.',
}));

function toNotices(issue: z.core.$ZodIssue): Notice[] {
  const path = issue.path.map((step) => (typeof step === 'number' ? `[${step}]` : `.${String(step)}`)).join('');
  if (issue.code === 'unrecognized_keys') {
    const known = Object.keys((issue.path.length > 1 ? expectation : oneCase).shape);
    return issue.keys.map((key) => unknownKey(`${path}.${key}`, key, hint(key, known)));
  }
  const last = issue.path.at(-1);
  return [wanted(path, last === undefined ? CASES : typeof last === 'string' ? (WANTED[last] ?? TEXT) : ENTRY)];
}

function contradictions(cases: readonly Case[]): Notice[] {
  return cases.flatMap(({ id, expected }, index) => [
    ...(cases.findIndex((other) => other.id === id) < index ? [repeated(`[${index}].id`, id)] : []),
    ...expected.flatMap(({ value, tolerance, month, knownMiss }, position) =>
      typeof value === 'string' && (tolerance ?? month ?? knownMiss) !== undefined
        ? [onlyForNumbers(`[${index}].expected[${position}].value`)]
        : [],
    ),
  ]);
}

/** Throws a `BaubilanzError` with every fault. An empty list is one, since it would pass and show nothing. */
export function readCases(input: unknown, language: Language): readonly Case[] {
  const { error } = allCases.safeParse(input);
  const faults = error ? error.issues.flatMap(toNotices) : contradictions(input as Case[]);
  if (faults.length > 0) throw new BaubilanzError(faults, language);
  return input as Case[];
}
