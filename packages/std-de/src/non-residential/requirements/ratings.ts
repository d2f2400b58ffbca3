import {
  aggregate,
  atMost,
  because,
  gap,
  message,
  token,
  type Finding,
  type Label,
  type Quantity,
  type Requirement,
  type Token,
} from '@baubilanz/kernel';
import { marginUnder } from '../../renewable/combination.js';
import type { Clause } from '../../works/logic.js';

/** One figure of the envelope beside its limit. */
export interface EnvelopeRating {
  /** Left out where one figure stands for the whole building. */
  readonly subject?: string;
  /** The subject in words. */
  readonly part?: Label;
  readonly actual: Quantity;
  readonly limit: Quantity;
}

/** What the law asks of the envelope of a new building. */
export const envelopeAsNew: Token<readonly EnvelopeRating[]> = token('de.envelopeAsNew');

/** The milder level for an extension, which the 140 % rule multiplies. Of non-residential buildings only. */
export const envelopeAsExisting: Token<() => readonly EnvelopeRating[]> = token('de.envelopeAsExisting');

const noEnvelope = message('warning', 'no-envelope', () => ({
  en: 'No heated zone has a surface to which a limit applies.',
  de: 'Keine beheizte Zone hat eine Fläche, für die ein Höchstwert gilt.',
}));

/** An empty list would pass for want of anything to fail. */
export function orUnrated(ratings: readonly EnvelopeRating[]): readonly EnvelopeRating[] {
  if (ratings.length > 0) return ratings;
  const none = gap(noEnvelope('surfaces'));
  return [{ actual: none, limit: none }];
}

export function withLimits(
  ratings: readonly EnvelopeRating[],
  change: (limit: Quantity) => Quantity,
): EnvelopeRating[] {
  return ratings.map((rating) => ({ ...rating, limit: change(rating.limit) }));
}

/** The requirement with the part that it is judged for in its label. */
export function ofPart(requirement: Requirement, part: Label | undefined): Requirement {
  return part
    ? { ...requirement, en: `${requirement.en}, ${part.en}`, de: `${requirement.de}, ${part.de}` }
    : requirement;
}

/** `grounds` are the figures that make the requirement apply. */
export function judgeEnvelope(
  requirement: Requirement,
  ratings: readonly EnvelopeRating[],
  ...grounds: Quantity<unknown>[]
): Finding[] {
  return ratings.map(({ actual, limit, subject, part }) =>
    atMost(ofPart(requirement, part), actual, because(limit, ...grounds), subject),
  );
}

/** By how many per cent all figures stay below their limits. One that does not settles it, whatever is unknown. */
export function leastMarginUnder(
  rule: Clause,
  en: string,
  de: string,
): (ratings: readonly EnvelopeRating[]) => Quantity {
  const margin = marginUnder(rule);
  const least = aggregate(rule.define(en, de, 'the smallest margin', '%'), (margins: readonly number[]) =>
    Math.min(...margins),
  );
  return (ratings) => {
    const margins = ratings.map(({ actual, limit, subject = 'H′_T' }) => margin(actual, limit).about(subject));
    const none = margins.find(({ value }) => value === 0);
    return least(none ? [none] : margins);
  };
}
