import type { Engine } from '@baubilanz/kernel';
import type { Case } from './case.js';
import { runCases, type Outcome } from './run-cases.js';

function describeMiss({
  figure,
  month,
  expected,
  actual,
  unit,
  deviation,
  tolerance,
  knownMiss,
  cause,
}: Outcome): string {
  const short = (value: number | string = ''): string =>
    typeof value === 'number' ? String(Number(value.toPrecision(7))) : `"${value}"`;
  const wanted = `${figure}${month ? `, month ${month}` : ''}: expected ${`${short(expected)} ${unit}`.trim()}`;
  if (cause !== undefined) return `${wanted}. ${cause}`;
  const off = deviation === undefined ? '' : `, off by ${short(deviation)} with a tolerance of ${short(tolerance)}`;
  return `${wanted}, got ${short(actual)}${off}${knownMiss === undefined ? '' : `; the known miss was ${knownMiss} %`}`;
}

/** Throws an error that lists every miss but the known ones, and every known one that has moved. */
export function assertCases(engine: Engine, cases: readonly Case[]): void {
  const reports = runCases(engine, cases);
  const missed = reports.filter(({ asRecorded }) => !asRecorded);
  if (missed.length === 0) return;
  const lines = missed.flatMap(({ id, source, outcomes }) => [
    `${id} (${source})`,
    ...outcomes.filter(({ asRecorded }) => !asRecorded).map((outcome) => `  ${describeMiss(outcome)}`),
  ]);
  throw new Error([`Cases missed: ${missed.length} of ${reports.length}`, ...lines].join('\n'));
}
