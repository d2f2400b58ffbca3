import { validateStrict } from 'compare-versions';
import * as z from 'zod/mini';
import { formatPath } from '../document/path.js';

const name = z.string().check(z.minLength(1));
const callable = z.custom((value) => typeof value === 'function', 'expected a function');
const token = z.object({ id: name, kind: name });
const bindings = z.array(z.extend(token, { needs: z.record(z.string(), token), run: callable }));
const label = z.object({ en: z.string(), de: z.string() });

const methods = z.array(z.object({ id: name, provides: bindings })).check(z.minLength(1));
const refusedMethods = z.optional(z.array(z.object({ id: name, reason: label })));
const repeals = z.optional(z.array(name));
const regimes = z.optional(
  z.array(
    z.strictObject({
      id: name,
      covers: z.optional(callable),
      methods: z.optional(methods),
      refusedMethods,
      provides: bindings,
      repeals,
    }),
  ),
);

const edition = z.object({
  id: name,
  title: label,
  country: name,
  validity: z.array(
    z.strictObject({
      country: name,
      state: z.optional(name),
      aliases: z.optional(z.array(name)),
      from: z.iso.date(),
      until: z.optional(z.iso.date()),
    }),
  ),
  methods,
  refusedMethods,
  confirmedUntil: z.optional(z.iso.date()),
  provides: bindings,
  repeals,
  regimes,
  omits: z.optional(
    z.array(
      z.strictObject({
        supplement: name,
        advice: label,
        methods: z.optional(z.array(name)),
        inputs: z.optional(z.array(name)),
        components: z.optional(z.literal(true)),
        covers: z.optional(callable),
        provides: z.optional(bindings),
      }),
    ),
  ),
});

const plugin = z.strictObject({
  id: name,
  version: z.string().check(z.refine(validateStrict, 'expected a semantic version such as 1.0.0')),
  requires: z.optional(z.record(name, z.string())),
  brings: z.optional(z.array(z.unknown())),
  provides: z.optional(bindings),
  editions: z.optional(z.array(edition)),
  standIns: z.optional(bindings),
  supplements: z.optional(
    z.array(z.strictObject({ edition: name, provides: z.optional(bindings), methods: z.optional(methods), regimes })),
  ),
  addedInputs: z.optional(z.record(name, z.record(name, z.unknown()))),
  components: z.optional(bindings),
  overrides: z.optional(z.array(z.strictObject({ editions: z.optional(z.array(name)), provides: bindings }))),
  inputs: z.optional(
    z.record(
      name,
      z.custom(
        (schema) => typeof schema === 'object' && schema !== null && 'safeParse' in schema,
        'expected a zod schema',
      ),
    ),
  ),
  toJsonSchema: z.optional(callable),
  interpretations: z.optional(z.array(z.extend(label, { id: name, options: z.array(name).check(z.minLength(1)) }))),
  hooks: z.optional(
    z.record(
      name,
      z.array(
        z.strictObject({
          name: z.optional(name),
          before: z.optional(name),
          stage: z.optional(z.number()),
          run: callable,
        }),
      ),
    ),
  ),
  amend: z.optional(callable),
});

// zod/mini brings no messages of its own.
const wording: z.core.$ZodErrorMap = (issue) => {
  if (issue.code === 'invalid_type')
    return `expected ${issue.expected}, received ${issue.input === null ? 'null' : typeof issue.input}`;
  if (issue.code === 'unrecognized_keys') return `unknown key "${issue.keys.join('", "')}"`;
  if (issue.code === 'invalid_format') return 'expected a date such as 2010-06-30';
  if (issue.code === 'invalid_value') return `expected ${issue.values.join(' or ')}`;
  return issue.code === 'too_small' ? 'must not be empty' : undefined;
};

/** What keeps this from being a plugin. Plugins written in JavaScript have no compiler to tell them. */
export function shapeFaults(candidate: unknown): string[] {
  const issues = plugin.safeParse(candidate, { error: wording }).error?.issues ?? [];
  return issues.map(({ path, message }) =>
    [formatPath(path.map((step) => (typeof step === 'number' ? step : String(step)))), message]
      .filter(Boolean)
      .join(': '),
  );
}
