import type {
  BaubilanzError,
  ComponentResult,
  Engine,
  Result,
  ResultCheck,
  ResultFigures,
  RunOptions,
} from '@baubilanz/kernel';

export type AnyResult = ComponentResult & Partial<Result>;

/** A figure of a result, under the name that `explain` and the cases use. */
export interface Reading {
  readonly value: number | string | undefined;
  readonly unit: string;
  readonly monthly?: readonly number[];
  readonly check?: ResultCheck;
}

export function isComponent(document: unknown): boolean {
  return typeof document === 'object' && document !== null && Object.hasOwn(document, 'layers');
}

/** By name, since the package `baubilanz` holds a kernel of its own. */
export function isRefusal(thrown: unknown): thrown is BaubilanzError {
  return thrown instanceof Error && thrown.name === 'BaubilanzError';
}

export function prove(engine: Engine, document: unknown, options: RunOptions): AnyResult {
  return isComponent(document) ? engine.component(document, options) : engine.check(document, options);
}

export function checkName(id: string, subject: string | undefined): string {
  return subject === undefined ? `checks.${id}` : `checks.${id}.${subject}`;
}

export const SURFACE_UNITS = { netArea: 'm²', u: 'W/(m²·K)', temperatureFactor: '' } as const;
export const SURFACE_KEYS = Object.keys(SURFACE_UNITS) as (keyof typeof SURFACE_UNITS)[];

export function readingsOf(result: AnyResult): Map<string, Reading> {
  const readings = new Map<string, Reading>([['verdict', { value: result.verdict, unit: '' }]]);
  const add = ({ values = {}, classes = {}, surfaces = {} }: Partial<ResultFigures>, prefix: string): void => {
    for (const [id, value] of Object.entries(values)) readings.set(prefix + id, value);
    for (const [id, { value }] of Object.entries(classes)) readings.set(`${prefix}classes.${id}`, { value, unit: '' });
    for (const [id, surface] of Object.entries(surfaces))
      for (const key of SURFACE_KEYS)
        readings.set(`${prefix}surfaces.${id}.${key}`, { value: surface[key], unit: SURFACE_UNITS[key] });
  };
  add(result, '');
  add(result.reference ?? {}, 'reference.');
  for (const check of result.checks) {
    const name = checkName(check.id, check.subject);
    readings.set(`${name}.verdict`, { value: check.verdict, unit: '', check });
    for (const key of ['actual', 'limit'] as const)
      readings.set(`${name}.${key}`, { value: check[key], unit: check.unit, check });
  }
  return readings;
}
