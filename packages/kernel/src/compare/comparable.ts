import type { Label } from '../diagnostics/message.js';
import { token, type Token } from '../plugin/binding.js';
import type { Monthly, Quantity } from '../quantity/quantity.js';

/** A calculation plain enough for several editions to state their own conditions in its terms. */
export interface CommonModel<Conditions = Readonly<Record<string, unknown>>> {
  /** Editions whose models have the same id can be set against each other. */
  readonly id: string;
  /** Each condition is one cause of a difference. */
  readonly causes: { readonly [Cause in keyof Conditions]: Label };
  readonly quantities: Readonly<Record<string, Label & { readonly unit: string }>>;
  /** The quantities under these conditions. */
  evaluate(conditions: Conditions): Readonly<Record<string, number>>;
}

/** What an edition offers for comparison: physical quantities of the whole building, and its conditions. */
export interface Comparable {
  readonly model: CommonModel;
  /** By the ids of the model's quantities. */
  readonly quantities: Readonly<Record<string, Quantity<number | Monthly>>>;
  /** Plain data. Undefined where the building is too incomplete to state them. */
  readonly conditions: Readonly<Record<string, unknown>> | undefined;
  /** The floor area to which the edition refers its figures per m². */
  readonly referenceArea: Quantity;
  /** What a reader must know before setting its figures beside those of another edition. */
  readonly remarks: readonly Label[];
}

/** An edition joins `compare` by providing this token. */
export const comparable: Token<Comparable> = token('comparable');
