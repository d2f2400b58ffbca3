import type { JsonSchema } from '../document/json-schema.js';

/** The English and German descriptions of fields that one or several objects of a document have. */
export interface FieldDescriptions {
  /** Paths of the objects, without positions in lists and keys of records. The top of the file is `''`. */
  readonly of: readonly string[];
  readonly fields: Readonly<Record<string, readonly [en: string, de: string]>>;
}

export function described(root: JsonSchema, descriptions: readonly FieldDescriptions[]): JsonSchema {
  const pathTo = (parent: string, key: string): string => (parent ? `${parent}.${key}` : key);
  const texts = new Map<string, JsonSchema>();
  for (const { of, fields } of descriptions)
    for (const [key, [description, descriptionDe]] of Object.entries(fields))
      for (const parent of of) texts.set(pathTo(parent, key), { description, descriptionDe });

  const visit = (schema: JsonSchema, path: string): JsonSchema => {
    const { properties, items, additionalProperties, anyOf } = schema;
    const fields = Object.entries(properties ?? {}).map(
      ([key, field]) => [key, { ...visit(field, pathTo(path, key)), ...texts.get(pathTo(path, key)) }] as const,
    );
    return {
      ...schema,
      ...(properties && { properties: Object.fromEntries(fields) }),
      ...(items && { items: visit(items, path) }),
      ...(typeof additionalProperties === 'object' && { additionalProperties: visit(additionalProperties, path) }),
      ...(anyOf && { anyOf: anyOf.map((option) => visit(option, path)) }),
    };
  };
  return visit(root, '');
}
