import * as z from 'zod/mini';
import type { JsonSchema } from './json-schema.js';

function numberOutline(def: z.core.$ZodNumberDef): JsonSchema {
  // `z.int()` is its own first check.
  const checks = [def, ...(def.checks ?? []).map(({ _zod }) => _zod.def)] as Partial<
    Record<'check' | 'format' | 'value' | 'inclusive', unknown>
  >[];
  const bounds = (kind: string): number[] =>
    checks.filter(({ check, inclusive }) => check === kind && inclusive).map(({ value }) => Number(value));
  const [lower, upper] = [bounds('greater_than'), bounds('less_than')];
  if (checks.some(({ format }) => format === 'safeint')) {
    lower.push(Number.MIN_SAFE_INTEGER);
    upper.push(Number.MAX_SAFE_INTEGER);
  }
  return {
    type: checks.some(({ format }) => String(format).includes('int')) ? 'integer' : 'number',
    ...(lower.length > 0 && { minimum: Math.max(...lower) }),
    ...(upper.length > 0 && { maximum: Math.min(...upper) }),
  };
}

function structureOf(schema: z.core.$ZodType, inner: (schema: z.core.$ZodType) => JsonSchema): JsonSchema {
  const { def } = (schema as z.core.$ZodTypes)._zod;
  switch (def.type) {
    case 'object':
      return {
        type: 'object',
        properties: Object.fromEntries(Object.entries(def.shape).map(([key, field]) => [key, inner(field)])),
      };
    case 'record':
      return { type: 'object', additionalProperties: inner(def.valueType) };
    case 'array':
      return { type: 'array', items: inner(def.element) };
    case 'union':
      return { anyOf: def.options.map(inner) };
    case 'enum':
      return { type: 'string', enum: Object.values(def.entries) };
    case 'literal':
      return { type: typeof def.values[0], ...(def.values.length > 1 && { enum: def.values }) };
    case 'number':
      return numberOutline(def);
    case 'string':
    case 'boolean':
      return { type: def.type };
    case 'pipe':
      return inner(def.in);
    default:
      return 'innerType' in def ? inner(def.innerType) : {};
  }
}

/**
 * As much of the JSON Schema as errors and explanations need: keys, types, choices, ranges and units. It keeps zod's
 * converter out of a bundle that only calculates.
 */
export function outlineOf(schema: z.core.$ZodType, ancestors: readonly z.core.$ZodType[] = []): JsonSchema {
  if (ancestors.includes(schema)) return {};
  return {
    ...structureOf(schema, (inner) => outlineOf(inner, [...ancestors, schema])),
    ...z.globalRegistry.get(schema),
  };
}
