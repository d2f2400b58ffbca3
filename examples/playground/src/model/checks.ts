import type { Result, ResultCheck } from 'baubilanz';

const MOST_BARS = 3;

/** How far inside its limit a figure lies, as a share of the limit. Negative means beyond it. */
export function marginOf({ actual, limit, bound }: ResultCheck): number | undefined {
  if (actual === undefined || !limit) return undefined;
  return (bound === 'minimum' ? actual - limit : limit - actual) / Math.abs(limit);
}

/** The name under which the engine explains a side of a check. */
export function figureOf({ id, subject }: ResultCheck, side: 'actual' | 'limit'): string {
  return ['checks', id, subject, side].filter((step) => step !== undefined).join('.');
}

/** Where one route of a group is met, the others do not count. */
function counting(checks: readonly ResultCheck[]): ResultCheck[] {
  const applicable = checks.filter(({ verdict }) => verdict !== 'not-applicable');
  const isMet = ({ group, route, part }: ResultCheck): boolean =>
    applicable.every(
      (one) => one.group !== group || one.route !== route || one.part !== part || one.verdict === 'pass',
    );
  return applicable.filter((check) => {
    if (check.group === undefined) return true;
    const met = applicable.find((one) => one.group === check.group && one.part === check.part && isMet(one));
    return !met || met.route === check.route;
  });
}

/** Every requirement that fails, then the first that decide; each by its tightest element. */
export function mainChecks(checks: readonly ResultCheck[]): ResultCheck[] {
  const tightest = new Map<string, ResultCheck>();
  const rank = (check: ResultCheck): number => marginOf(check) ?? (check.verdict === 'fail' ? -Infinity : Infinity);
  for (const check of counting(checks)) {
    if (check.verdict !== 'fail' && !(check.decisive && marginOf(check) !== undefined)) continue;
    const known = tightest.get(check.id);
    if (!known || rank(check) < rank(known)) tightest.set(check.id, check);
  }
  return [...tightest.values()].filter(({ verdict }, index) => index < MOST_BARS || verdict === 'fail');
}

export function labelsOf(checks: readonly ResultCheck[]): string[] {
  return [...new Set(checks.map(({ label }) => label))];
}

export function openChecks({ checks }: Result): ResultCheck[] {
  return counting(checks).filter(({ verdict }) => verdict === 'undetermined');
}

export function provisionalChecks({ checks, verdict }: Result): ResultCheck[] {
  return checks.filter((check) => check.provisional && check.verdict === verdict);
}
