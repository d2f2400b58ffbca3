import type { Language } from '../diagnostics/message.js';
import { schemaAt, unitOf, type JsonSchema } from '../document/json-schema.js';
import { parsePath } from '../document/path.js';
import type { Evidence } from './evidence.js';
import type { Origin, Quantity } from './quantity.js';
import { placeOf } from './pedigree.js';

/** One step of an explanation. */
export interface Step {
  readonly label: string;
  readonly symbol?: string;
  readonly subject?: string;
  /** Absent where it is undetermined. */
  readonly value?: unknown;
  readonly unit: string;
  readonly origin: Origin;
  readonly expression?: string;
  readonly clause?: string;
  /** The evidence for this step alone. The user's own inputs have none. */
  readonly evidence?: Evidence;
  /** The weakest evidence of this step and all below it. */
  readonly weakestEvidence: Evidence;
  /** The field of the document; in a reference building, of its document. */
  readonly path?: string;
  /** Positions in `steps`. */
  readonly inputs: readonly number[];
}

/** The figure is `steps[0]`. A step that several others use is listed once. */
export interface Explanation {
  readonly steps: readonly Step[];
}

/** Looks through figures that only stand for their missing causes. */
function shown(inputs: readonly Quantity<unknown>[]): Quantity<unknown>[] {
  return inputs.flatMap((input) => (input.origin === 'derived' && !input.definition ? shown(input.inputs) : [input]));
}

function describe(figure: Quantity<unknown>, schema: JsonSchema, language: Language): Omit<Step, 'inputs'> {
  const { definition, origin, reason, subject, value } = figure;
  const path = reason?.path ?? placeOf(figure);
  const common = {
    ...(value !== undefined && { value }),
    ...(subject !== undefined && { subject }),
    ...(path && { path }),
    weakestEvidence: figure.evidence,
  };
  if (definition) {
    const { symbol, unit, clause, evidence, expression } = definition;
    return {
      label: definition[language],
      symbol,
      unit,
      origin,
      clause,
      evidence,
      ...(expression && { expression }),
      ...common,
    };
  }
  if (reason) return { label: reason.text(language), unit: '', origin, ...common };
  const field = path ? schemaAt(schema, parsePath(path)) : undefined;
  const label = (language === 'de' ? field?.descriptionDe : field?.description) ?? (path || (figure.place?.key ?? ''));
  const clause = origin === 'given' ? figure.place?.part.prescribedBy : undefined;
  const source = clause === undefined ? { origin } : ({ origin: 'table', clause, evidence: 'text' } as const);
  // What follows the semicolon in a description is advice for typing, not part of the name.
  return { label: label.replace(/;.*/, ''), unit: unitOf(field), ...source, ...common };
}

export function explanationOf(root: Quantity<unknown>, schema: JsonSchema, language: Language): Explanation {
  const steps: Step[] = [];
  const positions = new Map<Quantity<unknown>, number>();
  const add = (figure: Quantity<unknown>): number => {
    const known = positions.get(figure);
    if (known !== undefined) return known;
    const inputs: number[] = [];
    const position = steps.push({ ...describe(figure, schema, language), inputs }) - 1;
    positions.set(figure, position);
    for (const input of new Set(shown(figure.inputs))) inputs.push(add(input));
    return position;
  };
  add(root);
  return { steps };
}
