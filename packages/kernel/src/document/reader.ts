import * as z from 'zod/mini';
import { Refusal } from '../diagnostics/errors.js';
import { message, type Label, type Notice } from '../diagnostics/message.js';
import { hint, nearest } from '../diagnostics/suggest.js';
import { componentSchema, type ComponentDocument } from './component.js';
import { componentFaults, integrityFaults, type Remains } from './integrity.js';
import { withInputs, type JsonSchema } from './json-schema.js';
import { outlineOf } from './outline.js';
import { valueAt } from './path.js';
import { toFaults, type SchemaFault } from './schema-faults.js';
import { documentSchema, type BuildingDocument } from './schema.js';

/** What plugins add to the document: the schemas under `standards`, the options of each interpretation, and the full JSON Schema. */
export interface Extensions {
  readonly inputs: ReadonlyMap<string, z.core.$ZodType>;
  readonly interpretations: ReadonlyMap<string, readonly string[]>;
  readonly toJsonSchema: ((schema: z.core.$ZodType) => JsonSchema) | undefined;
}

const misspelt = message('error', 'unknown-key', (name: string, help: Label) => ({
  en: `"${name}" is unknown here. ${help.en}`,
  de: `„${name}“ ist hier unbekannt. ${help.de}`,
}));
const notInstalled = message('warning', 'pack-not-installed', (name: string) => ({
  en: `No installed plugin reads "${name}", so it has no effect.`,
  de: `Kein installiertes Plugin liest „${name}“; die Angabe bleibt ohne Wirkung.`,
}));

const aComponent = message('error', 'wrong-kind-of-file', () => ({
  en: 'This is one component, and no building. Calculate it with "component".',
  de: 'Das ist ein einzelnes Bauteil und kein Gebäude. Berechnen Sie es mit „component“.',
}));
const aBuilding = message('error', 'wrong-kind-of-file', () => ({
  en: 'This is a building, and no single component. Prove it with "check".',
  de: 'Das ist ein Gebäude und kein einzelnes Bauteil. Prüfen Sie es mit „check“.',
}));

type Extended = Pick<BuildingDocument, 'standards' | 'interpretations'>;

/** A kind of file: its schema, and the rules that span several fields. */
export interface FileKind<Data> {
  readonly title: string;
  readonly schema: z.ZodMiniObject & z.ZodMiniType<Data>;
  readonly faultsOf: (remains: Remains<Data>) => Notice[];
  /** A key that marks a file of the other kind, and what its user is told. */
  readonly foreign: { readonly key: string; readonly notice: (path: string) => Notice };
  compiled?: z.ZodMiniType<Data>;
}

export const BUILDING: FileKind<BuildingDocument> = {
  title: 'baubilanz building document',
  schema: documentSchema,
  faultsOf: integrityFaults,
  foreign: { key: 'layers', notice: aComponent },
};
export const COMPONENT: FileKind<ComponentDocument> = {
  title: 'baubilanz component',
  schema: componentSchema,
  faultsOf: componentFaults,
  foreign: { key: 'site', notice: aBuilding },
};

/** Validates documents. It reports every fault at once. */
export class DocumentReader<Data extends Extended = BuildingDocument> {
  #jsonSchema: JsonSchema | undefined;

  constructor(
    private readonly kind: FileKind<Data>,
    private readonly extensions: Extensions,
    private readonly jitless: boolean,
  ) {}

  get jsonSchema(): JsonSchema {
    const { inputs, toJsonSchema = outlineOf } = this.extensions;
    return (this.#jsonSchema ??= { ...toJsonSchema(withInputs(this.kind.schema, inputs)), title: this.kind.title });
  }

  /** Returns a copy of the input, and adds warnings to `notices`. */
  read(input: unknown, notices: Notice[]): Data {
    // Where generating code is forbidden, zod falls back to its interpreter; but a browser reports the attempt.
    const schema: z.ZodMiniType<Data> = this.jitless
      ? this.kind.schema
      : (this.kind.compiled ??= z.compile<z.ZodMiniType<Data>>(this.kind.schema));
    const parsed = schema.safeParse(input);
    const faults = parsed.success ? [] : toFaults(parsed.error.issues, [], input, this.jsonSchema);
    // Another format has other keys: a list of them would only hide the cause.
    const formatFault = faults.find(({ notice }) => notice.code === 'unknown-format');
    if (formatFault) throw new Refusal([formatFault.notice]);
    const { key, notice: ofOtherKind } = this.kind.foreign;
    if (faults.some(({ notice }) => notice.path === key) && faults.some(({ notice }) => notice.code === 'required'))
      throw new Refusal([ofOtherKind(key)]);

    const remains = (parsed.data ?? withoutFaults(input, faults)) as Remains<Data> & Extended;
    const found = [
      ...faults.map(({ notice }) => notice),
      ...this.kind.faultsOf(remains).filter((notice) => !followsFrom(notice, faults)),
    ];
    const standards = remains.standards && this.#readStandards(remains.standards, input, found);
    if (remains.interpretations) this.#checkInterpretations(remains.interpretations, found);
    const errors = found.filter(({ severity }) => severity === 'error');
    if (!parsed.success || errors.length > 0) throw new Refusal(errors);
    notices.push(...found);
    return standards ? { ...parsed.data, standards } : parsed.data;
  }

  #readStandards(
    standards: Readonly<Record<string, unknown>>,
    input: unknown,
    found: Notice[],
  ): Record<string, unknown> {
    const { inputs } = this.extensions;
    const read = Object.entries(standards).flatMap(([name, value]): [string, unknown][] => {
      const schema = inputs.get(name);
      const parsed = schema && z.safeParse(schema, value, { jitless: this.jitless });
      if (!parsed) found.push(unknownName('standards', name, [...inputs.keys()]));
      else if (parsed.success) return [[name, parsed.data]];
      else
        found.push(
          ...toFaults(parsed.error.issues, ['standards', name], input, this.jsonSchema).map(({ notice }) => notice),
        );
      return [];
    });
    return Object.fromEntries(read);
  }

  #checkInterpretations(chosen: Readonly<Record<string, string | undefined>>, found: Notice[]): void {
    const { interpretations } = this.extensions;
    for (const [id, option] of Object.entries(chosen)) {
      const options = interpretations.get(id);
      if (!options) found.push(unknownName('interpretations', id, [...interpretations.keys()]));
      else if (option !== undefined && !options.includes(option))
        found.push(misspelt(`interpretations.${id}`, option, hint(option, options)));
    }
  }
}

// A file may carry inputs for a pack that this installation lacks. Only a near miss counts as a slip.
function unknownName(parent: string, name: string, known: readonly string[]): Notice {
  const path = `${parent}.${name}`;
  const close = nearest(name, known);
  const digits = (word: string): string => word.replace(/\D/g, '');
  const isSlip = close && digits(close) === digits(name) && close[0] === name[0]?.toLowerCase();
  return isSlip ? misspelt(path, name, hint(name, known)) : notInstalled(path, name);
}

function withoutFaults(input: unknown, faults: readonly SchemaFault[]): unknown {
  const holder = { input };
  const copies = new Set<unknown>([holder]);
  for (const fault of faults) {
    const steps = ['input', ...fault.steps];
    let parent: object = holder;
    for (const [depth, step] of steps.entries()) {
      const child = valueAt(parent, [step]);
      if (depth === steps.length - 1 || typeof child !== 'object' || child === null) {
        Reflect.deleteProperty(parent, step);
        break;
      }
      const copy = copies.has(child) ? child : Array.isArray(child) ? [...(child as unknown[])] : { ...child };
      copies.add(copy);
      Reflect.defineProperty(parent, step, { value: copy });
      parent = copy;
    }
  }
  return holder.input ?? {};
}

/** A rule that fails only because a faulty value was taken out is no second fault. */
function followsFrom({ path, code }: Notice, faults: readonly SchemaFault[]): boolean {
  const lostAnId = /^(zones|constructions|systems\.generators)(\[\d+\](\.id)?)?$/;
  return faults.some(({ notice }) =>
    code === 'unknown-id' ? lostAnId.test(notice.path) : notice.path.startsWith(path),
  );
}
