import type * as z from 'zod/mini';
import { message, type Label, type Notice } from '../diagnostics/message.js';
import { hint, nearest } from '../diagnostics/suggest.js';
import { schemaAt, unitOf, type JsonSchema } from './json-schema.js';
import { formatPath, valueAt, type Steps } from './path.js';

export interface SchemaFault {
  readonly steps: Steps;
  readonly notice: Notice;
}

const unknownKey = message('error', 'unknown-key', (key: string, help: Label) => ({
  en: `Unknown key "${key}". ${help.en}`,
  de: `Unbekannter Schlüssel „${key}“. ${help.de}`,
}));
const required = message('error', 'required', (meaning: Label) => ({
  en: `This entry is required. ${meaning.en}`.trim(),
  de: `Diese Angabe ist erforderlich. ${meaning.de}`.trim(),
}));
const unknownFormat = message('error', 'unknown-format', (found: string) => ({
  en: `This release reads format 1, but the document has format ${found}.`,
  de: `Diese Version liest format 1, das Dokument hat aber format ${found}.`,
}));
const invalid = message('error', 'invalid-value', (wanted: Label, found: Label, close?: string) => ({
  en: `Expected ${wanted.en}, found ${found.en}.${close ? ` Did you mean "${close}"?` : ''}`,
  de: `Erwartet wird ${wanted.de}, gefunden wurde ${found.de}.${close ? ` Meinten Sie „${close}“?` : ''}`,
}));

const TYPES: Readonly<Record<string, Label>> = {
  number: { en: 'a number', de: 'eine Zahl' },
  integer: { en: 'a whole number', de: 'eine ganze Zahl' },
  string: { en: 'a text', de: 'ein Text' },
  boolean: { en: 'true or false', de: 'true oder false' },
  array: { en: 'a list', de: 'eine Liste' },
  object: { en: 'keys with values', de: 'ein Block aus Schlüsseln und Werten' },
};
const SOMETHING_ELSE: Label = { en: 'another value', de: 'ein anderer Wert' };
const LONGEST_QUOTE = 60;

function describeFound(value: unknown): Label {
  if (value === null || value === undefined) return { en: 'nothing', de: 'nichts' };
  if (typeof value === 'string') {
    const quoted = JSON.stringify(value.length > LONGEST_QUOTE ? `${value.slice(0, LONGEST_QUOTE)}…` : value);
    return { en: quoted, de: quoted };
  }
  if (typeof value === 'number' || typeof value === 'boolean') return { en: String(value), de: String(value) };
  if (Array.isArray(value)) return { en: `a list of ${value.length}`, de: `eine Liste der Länge ${value.length}` };
  return TYPES[typeof value] ?? SOMETHING_ELSE;
}

function describeAllowed(schema: JsonSchema | undefined): Label {
  if (schema?.anyOf) {
    const options = schema.anyOf.map(describeAllowed);
    return { en: options.map(({ en }) => en).join(', or '), de: options.map(({ de }) => de).join(' oder ') };
  }
  if (schema?.enum) return { en: `one of ${schema.enum.join(', ')}`, de: `eines von ${schema.enum.join(', ')}` };
  const type = TYPES[schema?.type ?? ''] ?? SOMETHING_ELSE;
  if (schema?.minimum === undefined || schema.maximum === undefined) return type;
  const unit = unitOf(schema) && ` ${unitOf(schema)}`;
  return {
    en: `${type.en} from ${schema.minimum} to ${schema.maximum}${unit}`,
    de: `${type.de} von ${schema.minimum} bis ${schema.maximum}${unit}`,
  };
}

function describeWanted(issue: z.core.$ZodIssue, schema: JsonSchema | undefined): Label {
  if (issue.code === 'custom') return { en: issue.message, de: issue.message };
  if (issue.code === 'invalid_format') {
    return issue.format === 'date'
      ? { en: 'a date such as 2010-06-30', de: 'ein Datum wie 2010-06-30' }
      : {
          en: `a text of the form ${issue.pattern ?? issue.format}`,
          de: `ein Text der Form ${issue.pattern ?? issue.format}`,
        };
  }
  if ((issue.code === 'too_small' || issue.code === 'too_big') && issue.exact) {
    const length = issue.code === 'too_small' ? issue.minimum : issue.maximum;
    return { en: `a list of ${length}`, de: `eine Liste der Länge ${length}` };
  }
  if (issue.code === 'too_small' && (issue.origin === 'array' || issue.origin === 'string')) {
    return { en: `a length of at least ${issue.minimum}`, de: `eine Länge von mindestens ${issue.minimum}` };
  }
  if (issue.code === 'too_big' && issue.origin === 'array') {
    return { en: `a length of at most ${issue.maximum}`, de: `eine Länge von höchstens ${issue.maximum}` };
  }
  return describeAllowed(schema);
}

/** Words zod's findings in both languages. `prefix` is the place of the checked value in `document`. */
export function toFaults(
  issues: readonly z.core.$ZodIssue[],
  prefix: Steps,
  document: unknown,
  root: JsonSchema,
): SchemaFault[] {
  return issues.flatMap((issue): SchemaFault[] => {
    const steps = [...prefix, ...issue.path.map((step) => (typeof step === 'number' ? step : String(step)))];
    const schema = schemaAt(root, steps);
    if (issue.code === 'unrecognized_keys') {
      const known = Object.keys(schema?.properties ?? {});
      return issue.keys.map((key) => ({
        steps: [...steps, key],
        notice: unknownKey(formatPath([...steps, key]), key, hint(key, known)),
      }));
    }
    const path = formatPath(steps);
    const found = valueAt(document, steps);
    if (found === undefined && path) {
      const meaning = schema?.description
        ? { en: `(${schema.description})`, de: `(${schema.descriptionDe ?? schema.description})` }
        : { en: '', de: '' };
      return [{ steps, notice: required(path, meaning) }];
    }
    if (path === 'format') return [{ steps, notice: unknownFormat(path, describeFound(found).en) }];
    const close = typeof found === 'string' ? nearest(found, schema?.enum?.map(String) ?? []) : undefined;
    return [{ steps, notice: invalid(path, describeWanted(issue, schema), describeFound(found), close) }];
  });
}
