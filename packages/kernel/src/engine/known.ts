// Packs add their ids to these interfaces by declaration merging. An id that none has declared stays allowed.
/* eslint-disable @typescript-eslint/no-empty-object-type */
import type { ResultValue } from './result.js';

/** The keys of `values`. Which of them a result has depends on the edition, the method and the document. */
export interface KnownValues {
  /** Envelope area, in m². */
  readonly envelopeArea?: ResultValue;
  /** H_T or L_T, with thermal bridges and temperature factors, in W/K. */
  readonly transmissionCoefficient?: ResultValue;
  /** H_V or L_V, in W/K. */
  readonly ventilationCoefficient?: ResultValue;
  /** Heating demand, in kWh/a. */
  readonly heatingDemand?: ResultValue;
  /** Hot-water demand, in kWh/a. */
  readonly hotWaterDemand?: ResultValue;
  /** The edition's floor area: A_N, net floor area or gross floor area, in m². */
  readonly referenceArea?: ResultValue;
  /** Final energy per area, in kWh/(m²·a). */
  readonly specificFinalEnergy?: ResultValue;
  /** Primary energy per area, in kWh/(m²·a). */
  readonly specificPrimaryEnergy?: ResultValue;
  /** Final energy as the edition defines it, with auxiliary energy and after credits, in kWh/a. */
  readonly finalEnergy?: ResultValue;
  /** Primary energy, in kWh/a. */
  readonly primaryEnergy?: ResultValue;
  /** Greenhouse gas emissions, in kg/a. */
  readonly emissions?: ResultValue;
  /** U-value, in W/(m²·K). */
  readonly u?: ResultValue;
}

/** The keys of `classes`, each an optional `ResultClass`. */
export interface KnownClasses {}

/** The keys of `tables`, each an optional `ResultTable`. */
export interface KnownTables {}

/** The ids of checks, as keys. */
export interface KnownChecks {
  /** Condensation within constructions. */
  readonly condensation: true;
  /** Summer protection. */
  readonly summerProtection: true;
  /** A limit on the U-value, one check for each subject. */
  readonly componentU: true;
}

/** The ids of editions, as keys. */
export interface KnownEditions {}

/** The ids of methods, as keys. */
export interface KnownMethods {}

/** The keys under a document's `standards`, each with the optional inputs of one pack. */
export interface KnownInputs {}

/** Any string. The intersection keeps the known ones from being absorbed, so that an editor offers them. */
export type OrOther<Known> = Known | (string & {});

export type CheckId = OrOther<keyof KnownChecks>;
export type EditionId = OrOther<keyof KnownEditions>;
export type MethodId = OrOther<keyof KnownMethods>;

/** What a document holds under `standards`. */
export type Standards = KnownInputs & Record<string, unknown>;

/** What `explain` takes. Names that hold an id from the document, such as `surfaces.roof.u`, are not listed. */
export type FigureName = OrOther<
  | `${'' | 'reference.'}${keyof KnownValues}`
  | `classes.${keyof KnownClasses}`
  | `tables.${keyof KnownTables}`
  | `checks.${keyof KnownChecks}.${'actual' | 'limit'}`
>;
