const SCOPE = '@baubilanz/';
const TEST_KIT = `${SCOPE}testkit`;

/**
 * The `requires` of a plugin, read from the dependencies in its package.json, so that a version bump reaches both.
 * `@baubilanz/kernel` becomes `kernel`; the test kit, which is no plugin, and other packages are left out.
 */
export function requirementsOf(...dependencies: Readonly<Record<string, string>>[]): Record<string, string> {
  const own = dependencies
    .flatMap((ranges) => Object.entries(ranges))
    .filter(([name]) => name.startsWith(SCOPE) && name !== TEST_KIT);
  return Object.fromEntries(own.map(([name, range]) => [name.slice(SCOPE.length), range]));
}
