import type { Finding } from '../check/requirement.js';
import type { Label } from '../diagnostics/message.js';
import type { BuildingDocument } from '../document/schema.js';
import type { Assumed } from '../graph/part.js';
import type { Monthly, Quantity } from '../quantity/quantity.js';
import { token, type Needs, type Procedure, type Scope, type Supplied, type Token } from './binding.js';

export interface ElementFigures {
  readonly id: string;
  readonly netArea: Quantity;
  readonly u: Quantity;
  readonly temperatureFactor: Quantity;
}

/** Rows of figures that belong together, such as a profile through a wall. An empty text is an empty cell. */
export interface FigureTable {
  readonly columns: readonly (Label & { readonly id: string; readonly unit: string })[];
  readonly rows: readonly (readonly (number | string | Label)[])[];
  /** Meant for charts and exports, and too long to be read. */
  readonly detail?: true;
}

/** What a calculation puts into the result. A monthly figure appears with its sum. */
export interface Figures {
  readonly values?: Readonly<Record<string, Quantity<number | Monthly>>>;
  /** Places on a scale, such as an efficiency class. */
  readonly classes?: Readonly<Record<string, Quantity<string>>>;
  readonly surfaces?: readonly ElementFigures[];
  readonly tables?: Readonly<Record<string, Quantity<FigureTable>>>;
}

/** Puts figures into the result, for the building and for its reference building. */
export function figures<Wanted extends Needs>(
  id: string,
  needs: Wanted,
  run: (needs: Supplied<Wanted>, scope: Scope) => Figures,
): Procedure<Supplied<Wanted>, Figures> {
  return { id, kind: 'figures', needs, run };
}

/** Judges the building. An edition runs every check that it or its ancestors provide. */
export function check<Wanted extends Needs>(
  id: string,
  needs: Wanted,
  run: (needs: Supplied<Wanted>, scope: Scope) => readonly Finding[],
): Procedure<Supplied<Wanted>, readonly Finding[]> {
  return { id, kind: 'check', needs, run };
}

export interface ReferenceBuilding {
  /** The clause that describes it. */
  readonly clause: string;
  readonly document: BuildingDocument;
}

/** An edition that compares with a reference building provides this token. */
export const referenceBuilding: Token<ReferenceBuilding> = token('referenceBuilding', 'reference-building');

export interface SurveyedBuilding {
  /** The user's document with its zones, surfaces and plant filled in. */
  readonly document: BuildingDocument;
  readonly assumed: Assumed;
}

/** An edition with rules for old buildings provides this token. An error that it reports refuses the document. */
export const surveyedBuilding: Token<SurveyedBuilding> = token('surveyedBuilding');

export interface BuildingPart {
  readonly id: string;
  readonly label: Label;
  /** Its entries keep their ids, by which remarks point back into the user's document. */
  readonly document: BuildingDocument;
}

/**
 * An edition that proves the uses of a mixed building apart provides this token. It is asked only where the zones
 * differ in use. No part leaves the building as it is, and a single one stands for the whole.
 */
export const buildingParts: Token<readonly BuildingPart[]> = token('buildingParts');
