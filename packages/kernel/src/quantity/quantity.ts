import type { Label, Notice } from '../diagnostics/message.js';
import type { Part } from '../graph/part.js';
import { EVIDENCE, type Evidence } from './evidence.js';

/** Twelve values, from January. */
export type Monthly = readonly number[];

/** What a figure is and where its rule stands. */
export interface Definition extends Label {
  readonly symbol: string;
  /** Empty for a pure number or a choice. */
  readonly unit: string;
  readonly clause: string;
  readonly evidence: Evidence;
  /** The formula as a reader would write it. */
  readonly expression?: string;
}

/**
 * `given` is in the document, `default` stands in for something that is not, `table` is fixed by a text, `derived`
 * is calculated, and `missing` is a gap that leaves everything built on it undetermined.
 */
export type Origin = 'given' | 'default' | 'table' | 'derived' | 'missing';

/** The field of the document that a figure was read from, or that is absent. */
export interface Place {
  readonly part: Part<unknown>;
  readonly key: string;
}

/**
 * A figure with its pedigree. It refers to the figures that it was calculated from and knows the weakest evidence
 * among them. Its value is undefined where an input is missing.
 */
export class Quantity<Value = number> {
  // Declared rather than initialised: a proof makes hundreds of these, and field initialisers would double the cost.
  declare readonly value: Value | undefined;
  declare readonly origin: Origin;
  declare readonly definition: Definition | undefined;
  declare readonly inputs: readonly Quantity<unknown>[];
  declare readonly weakness: number;
  /** The part of its `place`, or else its `reason`. One field for both keeps a figure small. */
  declare readonly source: Part<unknown> | Notice | undefined;
  /** The key of its `place`. */
  declare readonly key: string | undefined;
  /** The surface, month or part that it belongs to. */
  declare subject: string | undefined;
  /** Lets a walk skip figures that it has seen, without the cost of a set. */
  declare lastWalk: number;

  constructor(
    value: Value | undefined,
    origin: Origin,
    definition: Definition | undefined,
    inputs: readonly Quantity<unknown>[],
    weakness: number,
    source?: Part<unknown> | Notice,
    key?: string,
  ) {
    this.value = value;
    this.origin = origin;
    this.definition = definition;
    this.inputs = inputs;
    this.weakness = weakness;
    this.source = source;
    this.key = key;
    this.subject = undefined;
    this.lastWalk = 0;
  }

  get place(): Place | undefined {
    return this.key === undefined ? undefined : { part: this.source as Part<unknown>, key: this.key };
  }

  /** Why it is missing, where that is more than an absent field. */
  get reason(): Notice | undefined {
    return this.key === undefined ? (this.source as Notice | undefined) : undefined;
  }

  /** The weakest evidence on its path. */
  get evidence(): Evidence {
    return EVIDENCE[this.weakness] ?? 'unconfirmed';
  }

  /** Names what a freshly calculated figure belongs to. */
  about(subject: string): this {
    this.subject = subject;
    return this;
  }
}

export const NO_INPUTS: readonly Quantity<unknown>[] = [];
