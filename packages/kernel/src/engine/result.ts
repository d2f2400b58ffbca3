import type { Verdict } from '../check/requirement.js';
import type { Diagnostic } from '../diagnostics/message.js';
import type { Evidence } from '../quantity/evidence.js';
import type { Monthly } from '../quantity/quantity.js';
import type { CheckId, EditionId, KnownClasses, KnownTables, KnownValues, MethodId } from './known.js';

export interface ResultValue {
  /** Of a monthly figure, the sum. */
  readonly value: number;
  readonly unit: string;
  readonly monthly?: Monthly;
  readonly evidence: Evidence;
  readonly label: string;
  readonly symbol: string;
}

/** A place on a scale, such as an efficiency class. */
export interface ResultClass {
  readonly value: string;
  readonly evidence: Evidence;
  readonly label: string;
}

/** A surface or opening. What is undetermined is left out. */
export interface ResultSurface {
  readonly netArea?: number;
  readonly u?: number;
  readonly temperatureFactor?: number;
}

export interface ResultTable {
  readonly label: string;
  readonly evidence: Evidence;
  readonly columns: readonly { readonly id: string; readonly label: string; readonly unit: string }[];
  /** An empty text is an empty cell. */
  readonly rows: readonly (readonly (number | string)[])[];
  /** Meant for charts and exports, and too long to be read. */
  readonly detail?: true;
}

export interface ResultFigures {
  /** What is undetermined is left out. */
  readonly values: KnownValues & Readonly<Record<string, ResultValue>>;
  readonly classes: KnownClasses & Readonly<Record<string, ResultClass>>;
  readonly surfaces: Readonly<Record<string, ResultSurface>>;
  /** What is undetermined is left out. */
  readonly tables: KnownTables & Readonly<Record<string, ResultTable>>;
}

/** Who changed what: a binding that was replaced or added, or a hook that changed what passed through it. */
export interface Override {
  /** Of the binding, or the name of the tap. */
  readonly id: string;
  readonly plugin: string;
  /** The plugin whose binding it replaces. */
  readonly replaces?: string;
  /** Of a table, the rows that are changed. */
  readonly rows?: readonly string[];
  readonly hook?: 'prepare' | 'reference' | 'calculate' | 'check' | 'finish';
  /** The places that the hook changed, in the value that it was handed. */
  readonly paths?: readonly string[];
}

export interface ResultCheck {
  readonly id: CheckId;
  readonly label: string;
  readonly clause: string;
  /** The id of the building's part that it belongs to, where there are parts. */
  readonly part?: string;
  readonly subject?: string;
  readonly actual?: number;
  readonly limit?: number;
  readonly bound?: 'maximum' | 'minimum';
  readonly unit: string;
  readonly verdict: Verdict;
  readonly decisive: boolean;
  /** It rests on something listed under `unconfirmed`. */
  readonly provisional: boolean;
  readonly group?: string;
  readonly route?: string;
  /** Why it is undetermined or does not apply. */
  readonly reasons?: readonly Diagnostic[];
}

export interface Result extends ResultFigures {
  readonly format: 1;
  readonly name?: string;
  readonly edition: EditionId;
  /** The class of buildings whose rules applied, such as `non-residential`. Absent under the general rules. */
  readonly regime?: string;
  readonly method: MethodId;
  readonly plugins: readonly { readonly id: string; readonly version: string }[];
  /** What plugins have replaced in, or added to, the edition, and what their hooks have changed. */
  readonly overrides: readonly Override[];
  readonly verdict: Verdict;
  /** Before any legal factor. Absent where the edition has no reference building. */
  readonly reference?: ResultFigures;
  readonly checks: readonly ResultCheck[];
  /** What stood in for fields that the document leaves out. */
  readonly defaults: readonly {
    readonly path: string;
    readonly value: unknown;
    readonly unit: string;
    readonly label: string;
    readonly clause: string;
    /** The weakest among the rule and all that it was applied to. */
    readonly evidence: Evidence;
  }[];
  readonly interpretations: readonly {
    readonly id: string;
    readonly option: string;
    readonly label: string;
    readonly clause: string;
  }[];
  /** The formulas and figures in use that no source confirms. */
  readonly unconfirmed: readonly { readonly label: string; readonly symbol: string; readonly clause: string }[];
  readonly diagnostics: readonly Diagnostic[];
  /**
   * Present where the edition proves the uses of a mixed building apart. The result then holds the checks of all parts
   * and the sums of their energies; figures per m², classes and reference buildings stand in the parts alone.
   */
  readonly parts?: readonly ResultPart[];
}

export interface ResultPart extends Omit<Result, 'parts'> {
  readonly id: string;
  readonly label: string;
}

/** The figures and checks of one construction, which stands under no edition. */
export type ComponentResult = Omit<Result, 'edition' | 'regime' | 'method' | 'reference' | 'surfaces' | 'parts'>;
