import type * as z from 'zod/mini';
import type { Label, Notice } from '../diagnostics/message.js';
import type { JsonSchema } from '../document/json-schema.js';
import type { BuildingDocument } from '../document/schema.js';
import type { Finding } from '../check/requirement.js';
import type { Result } from '../engine/result.js';
import type { Building } from '../graph/building.js';
import type { Binding, Interpretation } from './binding.js';
import type { Figures, ReferenceBuilding } from './outputs.js';

/** Where and when an edition is law. Both dates are included. */
export interface Validity {
  readonly country: string;
  readonly state?: string;
  /** Other spellings of the state. */
  readonly aliases?: readonly string[];
  readonly from: string;
  readonly until?: string;
}

/** A way of calculating that an edition allows, as the bindings that it adds. */
export interface Method {
  readonly id: string;
  readonly title: string;
  /** It rates the metered consumption. Only its own figures and checks run, and no reference building is made. */
  readonly metered?: true;
  readonly provides: readonly Binding[];
}

/**
 * Rules for one class of buildings, such as those that are not lived in. They lie over the bindings of the edition and
 * of all its ancestors. A later edition states, under the same id, only what changes.
 */
export interface Regime {
  readonly id: string;
  readonly covers?: (document: BuildingDocument) => boolean;
  /** In place of the edition's methods that calculate the demand. */
  readonly methods?: Edition['methods'];
  readonly refusedMethods?: Edition['refusedMethods'];
  readonly provides: readonly Binding[];
  /** Ids of checks and figures that do not apply to these buildings. */
  readonly repeals?: readonly string[];
}

/** What a plugin adds to another's edition. It is law: it joins that edition's own layer, and later editions inherit it. */
export interface Supplement {
  /** Where that edition is not loaded, nothing is added. */
  readonly edition: string;
  readonly provides?: readonly Binding[];
  /** After the edition's own. A later edition that states its methods does not inherit them. */
  readonly methods?: readonly Method[];
  readonly regimes?: readonly Regime[];
}

/** A subject that an edition leaves to a supplement, and what holds for it and its descendants while that is not loaded. */
export interface Omission {
  /** The id of the plugin. */
  readonly supplement: string;
  /** How to load it. */
  readonly advice: Label;
  /** Ids of the methods that are refused. */
  readonly methods?: readonly string[];
  /** Paths of the inputs that are refused, without indices: `constructions.layers.material`. */
  readonly inputs?: readonly string[];
  /** It calculates single components. */
  readonly components?: true;
  /** Nothing is calculated for these buildings: only the checks of the omissions run, so those must need nothing. */
  readonly covers?: (document: BuildingDocument) => boolean;
  /** What stands in for its bindings, above all checks that stay undetermined. */
  readonly provides?: readonly Binding[];
}

export interface Edition {
  readonly id: string;
  readonly title: Label;
  readonly country: string;
  /** Empty: it is used only when asked for by name. */
  readonly validity: readonly Validity[];
  /** The edition whose bindings it inherits. */
  readonly parent?: string;
  /** The first is the default. */
  readonly methods: readonly [Method, ...Method[]];
  /** Methods that the law rules out, each with the reason that a user who asks for it is given. */
  readonly refusedMethods?: readonly { readonly id: string; readonly reason: Label }[];
  /** The last day for which its text was checked. A later project date draws a warning. */
  readonly confirmedUntil?: string;
  /** What it binds, or binds differently from its parent. */
  readonly provides: readonly Binding[];
  /** Ids of inherited checks and figures that no longer apply. */
  readonly repeals?: readonly string[];
  readonly regimes?: readonly Regime[];
  readonly omits?: readonly Omission[];
}

/** What passes through each hook, in the order of the pipeline. */
export interface Stages {
  /** Faults in a document that the schema has accepted. An error refuses it. */
  readonly validate: readonly Notice[];
  /** The document, before the graph is final. A changed one is validated again. */
  readonly prepare: BuildingDocument;
  /** Null where the edition has none. */
  readonly reference: ReferenceBuilding | null;
  /** Runs for the building, then for the reference building. */
  readonly calculate: Required<Figures>;
  readonly check: readonly Finding[];
  readonly finish: Result;
}

export interface HookContext {
  readonly building: Building;
  readonly edition: string;
  readonly method: string;
}

/** A function in a hook. It gets what the one before returned, and must return the same or a changed copy. */
export interface Tap<Value> {
  /** The plugin's id unless given. */
  readonly name?: string;
  /** Name of a tap of the same hook that this one must precede. */
  readonly before?: string;
  /** Lower stages run first. The kernel's own work comes before all of them. */
  readonly stage?: number;
  run(value: Value, context: HookContext): Value;
}

export interface Plugin {
  readonly id: string;
  readonly version: string;
  /** Semver ranges by plugin id; `kernel` is the kernel. */
  readonly requires?: Readonly<Record<string, string>>;
  /** Plugins that are loaded along with it. */
  readonly brings?: readonly Plugin[];
  /** New procedures, climates, limits and tables, for any edition to use. */
  readonly provides?: readonly Binding[];
  /** Like `provides`, but they give way where another plugin provides the same. */
  readonly standIns?: readonly Binding[];
  readonly editions?: readonly Edition[];
  readonly supplements?: readonly Supplement[];
  /** The figures and checks that it gives for a single component, with what they need besides the library. */
  readonly components?: readonly Binding[];
  /** Replacements and added checks, for the named editions or for all. Results list them. */
  readonly overrides?: readonly { readonly editions?: readonly string[]; readonly provides: readonly Binding[] }[];
  /** Schemas of its inputs under `standards`, by name. */
  readonly inputs?: Readonly<Record<string, z.core.$ZodType>>;
  /** Writes the JSON Schema of a file, from which explanations take the names of its fields. The last plugin's is used. */
  readonly toJsonSchema?: (schema: z.core.$ZodType) => JsonSchema;
  /** Further keys for the objects that other plugins have under `standards`, by name. */
  readonly addedInputs?: Readonly<Record<string, Readonly<Record<string, z.ZodMiniType>>>>;
  readonly interpretations?: readonly Interpretation[];
  readonly hooks?: { readonly [Stage in keyof Stages]?: readonly Tap<Stages[Stage]>[] };
}
