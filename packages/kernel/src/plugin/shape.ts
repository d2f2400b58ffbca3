import valid from 'semver/functions/valid.js';
import * as z from 'zod';
import { formatPath } from '../document/path.js';

const name = z.string().min(1);
const callable = z.custom((value) => typeof value === 'function', 'expected a function');
const token = z.object({ id: name, kind: name });
const bindings = z.array(token.extend({ needs: z.record(z.string(), token), run: callable }));
const label = z.object({ en: z.string(), de: z.string() });

const methods = z.array(z.object({ id: name, provides: bindings })).min(1);
const refusedMethods = z.array(z.object({ id: name, reason: label })).optional();
const repeals = z.array(name).optional();

const edition = z.object({
  id: name,
  title: label,
  country: name,
  validity: z.array(
    z.strictObject({
      country: name,
      state: name.optional(),
      aliases: z.array(name).optional(),
      from: z.iso.date(),
      until: z.iso.date().optional(),
    }),
  ),
  methods,
  refusedMethods,
  confirmedUntil: z.iso.date().optional(),
  provides: bindings,
  repeals,
  regimes: z
    .array(
      z.strictObject({
        id: name,
        covers: callable.optional(),
        methods: methods.optional(),
        refusedMethods,
        provides: bindings,
        repeals,
      }),
    )
    .optional(),
});

const plugin = z.strictObject({
  id: name,
  version: z.string().refine((version) => valid(version) !== null, 'expected a semantic version such as 1.0.0'),
  requires: z.record(name, z.string()).optional(),
  brings: z.array(z.unknown()).optional(),
  provides: bindings.optional(),
  editions: z.array(edition).optional(),
  components: bindings.optional(),
  overrides: z.array(z.strictObject({ editions: z.array(name).optional(), provides: bindings })).optional(),
  inputs: z
    .record(
      name,
      z.custom(
        (schema) => typeof schema === 'object' && schema !== null && 'safeParse' in schema,
        'expected a zod schema',
      ),
    )
    .optional(),
  interpretations: z.array(label.extend({ id: name, options: z.array(name).min(1) })).optional(),
  hooks: z
    .record(
      name,
      z.array(
        z.strictObject({ name: name.optional(), before: name.optional(), stage: z.number().optional(), run: callable }),
      ),
    )
    .optional(),
  amend: callable.optional(),
});

/** What keeps this from being a plugin. Plugins written in JavaScript have no compiler to tell them. */
export function shapeFaults(candidate: unknown): string[] {
  // Each plugin is checked once, so compiling the check would cost more than it saves.
  const issues = plugin.safeParse(candidate, { jitless: true }).error?.issues ?? [];
  return issues.map(({ path, message }) =>
    [formatPath(path.map((step) => (typeof step === 'number' ? step : String(step)))), message]
      .filter(Boolean)
      .join(': '),
  );
}
