// What the user typed may have any shape, so it is read step by step.
export type Path = readonly (string | number)[];

export function isCollection(value: unknown): value is Record<string | number, unknown> {
  return typeof value === 'object' && value !== null;
}

export function valueAt(data: unknown, path: Path): unknown {
  return path.reduce(
    (value, step) => (isCollection(value) && Object.hasOwn(value, step) ? value[step] : undefined),
    data,
  );
}

export function numberAt(data: unknown, path: Path): number | undefined {
  const value = valueAt(data, path);
  return typeof value === 'number' && Number.isFinite(value) ? value : undefined;
}

/** The path of each item of a list. */
export function itemsAt(data: unknown, path: Path): Path[] {
  const list = valueAt(data, path);
  return Array.isArray(list) ? list.map((_, index) => [...path, index]) : [];
}

/** `surfaces[2].u` as `['surfaces', 2, 'u']`. */
export function pathOf(written: string): Path {
  return (written.match(/[^.[\]]+/g) ?? []).map((step) => (/^\d+$/.test(step) ? Number(step) : step));
}
