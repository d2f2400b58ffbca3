import * as z from 'zod/mini';
import { optional } from './fields.js';
import type { Steps } from './path.js';

/** The parts of JSON Schema that the building document uses. */
export interface JsonSchema {
  readonly title?: string;
  readonly description?: string;
  readonly descriptionDe?: string;
  /** `1` marks a pure number; braces say what a number without a fixed unit stands for, as in `{year}`. */
  readonly unit?: string;
  readonly type?: string;
  readonly enum?: readonly unknown[];
  readonly anyOf?: readonly JsonSchema[];
  readonly minimum?: number;
  readonly maximum?: number;
  readonly properties?: Readonly<Record<string, JsonSchema>>;
  readonly additionalProperties?: JsonSchema | boolean;
  readonly items?: JsonSchema;
}

/** The schema of a file, with the inputs of the installed packs under `standards`. */
export function withInputs(schema: z.ZodMiniObject, packInputs: ReadonlyMap<string, z.core.$ZodType>): z.ZodMiniObject {
  const packs = [...packInputs].map(([name, inputs]) => {
    const isDescribed = z.globalRegistry.get(inputs)?.description !== undefined;
    return [
      name,
      isDescribed ? z.optional(inputs) : optional(inputs, '', `Inputs for "${name}"`, `Eingaben für „${name}“`),
    ] as const;
  });
  return z.extend(schema, { standards: z.optional(z.looseObject(Object.fromEntries(packs))) });
}

/** The unit that is printed after a value of the field. */
export function unitOf(field: JsonSchema | undefined): string {
  return field?.unit?.replace(/^(1|\{.*\})$/, '') ?? '';
}

export function schemaAt(root: JsonSchema, steps: Steps): JsonSchema | undefined {
  let schema: JsonSchema | undefined = root;
  for (const step of steps) {
    if (!schema) return undefined;
    const { properties = {}, additionalProperties, items }: JsonSchema = schema;
    if (typeof step === 'number') schema = items;
    else if (Object.hasOwn(properties, step)) schema = properties[step];
    else schema = typeof additionalProperties === 'object' ? additionalProperties : undefined;
  }
  return schema;
}
