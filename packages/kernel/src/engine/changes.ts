import { formatPath, type Steps } from '../document/path.js';

/** Figures are not plain: they never change, so only another one in the same place is a change. */
function isPlain(value: unknown): value is Readonly<Record<string, unknown>> {
  return (
    Array.isArray(value) ||
    (typeof value === 'object' && value !== null && Object.getPrototypeOf(value) === Object.prototype)
  );
}

/** A copy that stays as it is when a hook writes into what it was handed. */
export function snapshot(value: unknown): unknown {
  if (!isPlain(value)) return value;
  if (Array.isArray(value)) return value.map(snapshot);
  return Object.fromEntries(Object.entries(value).map(([key, item]) => [key, snapshot(item)]));
}

/** The places at which two values differ. A list whose length has changed is one place. */
export function changedPaths(before: unknown, after: unknown, steps: Steps = []): string[] {
  if (Object.is(before, after)) return [];
  if (!isPlain(before) || !isPlain(after)) return [formatPath(steps)];
  const listed = Array.isArray(before);
  if (listed && before.length !== after.length) return [formatPath(steps)];
  return Object.keys({ ...before, ...after }).flatMap((key) =>
    changedPaths(before[key], after[key], [...steps, listed ? Number(key) : key]),
  );
}
