import { allPlugins, createEngine } from 'baubilanz';
import { descriptions } from '@baubilanz/kernel/descriptions';
import { describe, expect, it } from 'vitest';
import { FIELDS } from '../packages/kernel/src/descriptions/fields.js';

const KINDS = ['building', 'component'];
const full = createEngine({ plugins: allPlugins });
const lean = createEngine({ plugins: allPlugins.filter((plugin) => plugin !== descriptions) });

const within = ({ items, additionalProperties, anyOf = [] }) =>
  [items, additionalProperties, ...anyOf].filter((inner) => typeof inner === 'object');
const fieldsOf = (schema, parent = '') => [
  ...Object.entries(schema.properties ?? {}).flatMap(([key, field]) => {
    const path = parent ? `${parent}.${key}` : key;
    return [[path, field], ...fieldsOf(field, path)];
  }),
  ...within(schema).flatMap((inner) => fieldsOf(inner, parent)),
];
const isNumeric = (schema) => ['number', 'integer'].includes(schema.type) || within(schema).some(isNumeric);
const fields = KINDS.flatMap((kind) => fieldsOf(full.jsonSchema(kind)));
const pathsWhere = (isFaulty) => fields.filter(([, field]) => isFaulty(field)).map(([path]) => path);

describe('the JSON Schema with all plugins', () => {
  it('describes every field in both languages', () => {
    expect(fields.length).toBeGreaterThan(1000);
    expect(pathsWhere((field) => !field.description || !field.descriptionDe)).toEqual([]);
  });

  it('gives every number a unit, and nothing else one', () => {
    expect(pathsWhere((field) => isNumeric(field) && !field.unit)).toEqual([]);
    expect(pathsWhere((field) => !isNumeric(field) && field.unit)).toEqual([]);
  });

  it('has one description for a field, and none without its field', () => {
    const known = new Set(fields.map(([path]) => path));
    const paths = FIELDS.flatMap(({ of, fields: texts }) =>
      of.flatMap((parent) => Object.keys(texts).map((key) => (parent ? `${parent}.${key}` : key))),
    );
    expect(paths.filter((path, index) => !known.has(path) || paths.indexOf(path) !== index)).toEqual([]);
  });
});

describe.each(KINDS)('the outline of a %s, without the descriptions', (kind) => {
  const forErrors = (schema) => ({
    ...Object.fromEntries(['type', 'enum', 'unit'].map((key) => [key, schema[key]])),
    range: schema.minimum !== undefined && schema.maximum !== undefined && [schema.minimum, schema.maximum],
    properties: Object.entries(schema.properties ?? {}).map(([key, field]) => [key, forErrors(field)]),
    within: within(schema)
      .filter((inner) => Object.keys(inner).length > 0)
      .map(forErrors),
  });

  it('has the keys, types, choices, ranges and units that zod writes', () => {
    expect(forErrors(lean.jsonSchema(kind))).toEqual(forErrors(full.jsonSchema(kind)));
  });

  it('still describes every required field, for the error that it is missing', () => {
    const outline = new Map(fieldsOf(lean.jsonSchema(kind)));
    const requiredIn = (schema) => [...(schema.required ?? []), ...within(schema).flatMap(requiredIn)];
    const root = full.jsonSchema(kind);
    const required = [
      ...root.required,
      ...fieldsOf(root).flatMap(([path, field]) => requiredIn(field).map((key) => `${path}.${key}`)),
    ];
    expect(required.filter((path) => !outline.get(path)?.descriptionDe)).toEqual([]);
  });
});
