import {
  because,
  constant,
  createEngine,
  type Engine,
  type Explanation,
  type Figures,
  type Plugin,
  type Quantity,
  type RunOptions,
  type Step,
} from '@baubilanz/kernel';
import { checkName, isComponent, readingsOf, SURFACE_KEYS, type AnyResult } from '../proof.js';

/** The explanations of all figures of one proof. */
export interface Trace {
  /** The first step of each, by the figure's name. */
  readonly figures: ReadonlyMap<string, Step>;
  readonly steps: readonly Step[];
}

export type Tracer = (document: unknown, options: RunOptions, result: AnyResult) => Trace;

const ID = 'testkit';
const ABOUT = { id: ID, en: ID, de: ID, clause: ID, symbol: '', unit: '', evidence: 'text', decisive: false } as const;
const JOINT = constant(ABOUT, 0);
const LAST = Number.MAX_SAFE_INTEGER;

const named = (name: string, figure: Quantity<unknown> | undefined): Quantity[] =>
  figure?.value === undefined ? (figure ? [because(JOINT, figure)] : []) : [because(JOINT, figure).about(name)];

function allOf({ values, classes, tables, surfaces }: Required<Figures>, prefix: string): Quantity[] {
  const under = (group: string, figures: Readonly<Record<string, Quantity<unknown>>>): Quantity[] =>
    Object.entries(figures).flatMap(([id, figure]) => named(prefix + group + id, figure));
  return [
    ...under('', values),
    ...under('classes.', classes),
    ...under('tables.', tables),
    ...surfaces.flatMap((one) => SURFACE_KEYS.flatMap((key) => named(`${prefix}surfaces.${one.id}.${key}`, one[key]))),
  ];
}

/** Adds a check that rests on every figure, so that one `explain` does the work of hundreds. */
function probe(): Plugin {
  let calculated: Quantity[][] = [];
  return {
    id: ID,
    version: '1.0.0',
    hooks: {
      validate: [
        {
          run: (notices) => {
            calculated = [];
            return notices;
          },
        },
      ],
      calculate: [
        {
          stage: LAST,
          run: (figures) => {
            calculated.push(allOf(figures, calculated.length > 0 ? 'reference.' : ''));
            return figures;
          },
        },
      ],
      check: [
        {
          stage: LAST,
          run: (findings) => {
            const judged = findings.flatMap(({ requirement, subject, actual, limit }) => [
              ...named(`${checkName(requirement.id, subject)}.actual`, actual),
              ...named(`${checkName(requirement.id, subject)}.limit`, limit),
            ]);
            const actual = because(JOINT, ...calculated.flat(), ...judged);
            return [...findings, { requirement: ABOUT, verdict: 'not-applicable', actual }];
          },
        },
      ],
    },
  };
}

function fromProbe({ steps }: Explanation): Trace {
  const figures = new Map<string, Step>();
  for (const { clause, subject, inputs } of steps) {
    const figure = clause === ID && steps[inputs[0] ?? -1];
    if (figure && subject !== undefined) figures.set(subject, figure);
  }
  return { figures, steps: steps.filter(({ clause }) => clause !== ID) };
}

/** No hook runs for a component, which has few figures. */
function oneByOne(engine: Engine, document: unknown, options: RunOptions, result: AnyResult): Trace {
  const names = [...readingsOf(result)]
    .filter(([name, { value }]) => value !== undefined && !/(^|\.)verdict$/.test(name))
    .map(([name]) => name);
  const explained = [...names, ...Object.keys(result.tables).map((id) => `tables.${id}`)].map(
    (name) => [name, engine.explain(document, name, options).steps] as const,
  );
  return {
    figures: new Map(explained.flatMap(([name, [first]]) => (first ? [[name, first]] : []))),
    steps: explained.flatMap(([, steps]) => steps),
  };
}

export function createTracer(plugins: readonly Plugin[]): Tracer {
  const engine = createEngine({ plugins: [...plugins, probe()] });
  return (document, options, result) =>
    isComponent(document)
      ? oneByOne(engine, document, options, result)
      : fromProbe(engine.explain(document, `checks.${ID}.actual`, options));
}
