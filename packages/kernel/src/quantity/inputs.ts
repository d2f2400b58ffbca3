import type { Notice } from '../diagnostics/message.js';
import { pathOf, type Part } from '../graph/part.js';
import { NO_INPUTS, Quantity } from './quantity.js';

type Field<Data, Key extends keyof NonNullable<Data>> = Exclude<NonNullable<Data>[Key], undefined>;

/** The figure as it stands in for a field. */
function asDefault<Value>(figure: Quantity<Value>, part: Part<unknown>, key: string): Quantity<Value> {
  return new Quantity(figure.value, 'default', figure.definition, figure.inputs, figure.weakness, part, key);
}

/** What a survey wrote in a field. A fact that it only copied there still points to where the user stated it. */
function asSurveyed<Value>(figure: Quantity<Value>, part: Part<unknown>, key: string): Quantity<Value> {
  if (figure.origin === 'given') return figure;
  const standIn = asDefault(figure, part, key);
  standIn.subject = figure.subject;
  return standIn;
}

/** Reads a field. Where it is absent, `fallback` stands in as a named default; without one the figure is missing. */
export function given<Data, Key extends keyof NonNullable<Data> & string>(
  part: Part<Data>,
  key: Key,
  fallback?: Quantity<Field<Data, Key>>,
): Quantity<Field<Data, Key>> {
  const value = part.data?.[key] as Field<Data, Key> | undefined;
  if (value !== undefined) {
    const assumed = part.assumed?.get(pathOf(part, key));
    // A hook may since have changed what the survey wrote.
    if (assumed?.value === value) return asSurveyed(assumed as Quantity<Field<Data, Key>>, part, key);
    return new Quantity(value, 'given', undefined, NO_INPUTS, 0, part, key);
  }
  if (!fallback) {
    // In a part that a survey made, the gap is the survey's: only there can the user fill it.
    const surveyed = part.assumed?.get(pathOf(part, key));
    if (surveyed?.origin === 'missing')
      return new Quantity<never>(undefined, 'missing', undefined, NO_INPUTS, 0, surveyed.place?.part, surveyed.key);
    return new Quantity<never>(undefined, 'missing', undefined, NO_INPUTS, 0, part, key);
  }
  if (fallback.value === undefined) return fallback;
  return asDefault(fallback, part, key);
}

/** A figure that cannot be had for the stated reason, such as a kind of plant that a method does not cover. */
export function gap(reason: Notice): Quantity<never> {
  return new Quantity<never>(undefined, 'missing', undefined, NO_INPUTS, 0, reason);
}
