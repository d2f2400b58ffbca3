import * as z from 'zod/mini';
import { version } from '../../package.json';
import type { JsonSchema } from '../document/json-schema.js';
import type { Plugin } from '../plugin/plugin.js';
import { described } from './described.js';
import { FIELDS } from './fields.js';

/** The full JSON Schema, and the names of the kernel's optional fields in explanations. No figure depends on it. */
export const descriptions: Plugin = {
  id: 'descriptions',
  version,
  requires: { kernel: version },
  toJsonSchema: (schema) =>
    described(z.toJSONSchema(schema, { io: 'input', unrepresentable: 'any' }) as JsonSchema, FIELDS),
};
