const SCOPE = '@baubilanz/';

/**
 * The `requires` of a plugin, read from the dependencies in its package.json, so that a version bump reaches both.
 * `@baubilanz/kernel` becomes `kernel`; other packages are left out.
 */
export function requirementsOf(...dependencies: Readonly<Record<string, string>>[]): Record<string, string> {
  const own = dependencies.flatMap((ranges) => Object.entries(ranges)).filter(([name]) => name.startsWith(SCOPE));
  return Object.fromEntries(own.map(([name, range]) => [name.slice(SCOPE.length), range]));
}
