import { satisfies as liesWithin } from 'compare-versions';

/** Whether a version lies in an npm range, prereleases included. None lies in a range that cannot be read. */
export function satisfies(version: string, range: string): boolean {
  // compare-versions knows no bare `*`, and ties a range that starts at a prerelease to that one release.
  const spelt = (range.trim() || '*')
    .replace(/(?<=^|[\s|])[*xX](?=$|[\s|])/g, '>=0.0.0-0')
    .replace(/([~^])\s*v?(\d+\.\d+\.\d+)(-[\w.-]+)?/g, '$1$2 >=$2$3');
  try {
    return liesWithin(version, spelt);
  } catch {
    return false;
  }
}
