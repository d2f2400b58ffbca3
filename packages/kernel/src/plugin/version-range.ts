import { compare, type CompareOperator } from 'compare-versions';

const TERM = /^([~^]|[<>]?=?)v?((?:\d+|[*xX])(?:\.(?:\d+|[*xX])){0,2})(-[\dA-Za-z.-]+)?(?:\+[\dA-Za-z.-]+)?$/;

const firstOf = (numbers: readonly number[]): string => `${[...numbers, 0, 0, 0].slice(0, 3).join('.')}-0`;
const firstAfter = (numbers: readonly number[]): string =>
  firstOf(numbers.map((number, index) => (index === numbers.length - 1 ? number + 1 : number)));

// The `satisfies` of compare-versions differs from npm for `*`, `1.x` and `^1.0.0-beta`, so only its order is used.
function meets(version: string, term: string): boolean {
  const [, sign = '', parts, prerelease = ''] = TERM.exec(term) ?? [];
  if (parts === undefined) return false;
  const numbers = (parts.replace(/[*xX].*/, '').match(/\d+/g) ?? []).map(Number);
  if (numbers.length === 0) return sign !== '<' && sign !== '>';
  const isExact = numbers.length === 3;
  const least = isExact ? parts + prerelease : firstOf(numbers);
  const isBelowNext = (kept: number): boolean => compare(version, firstAfter(numbers.slice(0, kept)), '<');

  if (sign === '~') return compare(version, least, '>=') && isBelowNext(2);
  if (sign === '^') {
    // Below 1.0.0, npm admits the prereleases of the lowest version too.
    const lowest = numbers[0] === 0 && !prerelease ? firstOf(numbers) : least;
    return compare(version, lowest, '>=') && isBelowNext(numbers.findIndex((number) => number > 0) + 1 || 3);
  }
  if (isExact || sign === '>=' || sign === '<') return compare(version, least, (sign || '=') as CompareOperator);
  if (sign === '>') return !isBelowNext(3);
  return isBelowNext(3) && (sign === '<=' || compare(version, least, '>='));
}

/** Whether a version lies in an npm range, prereleases included. None lies in a range that cannot be read. */
export function satisfies(version: string, range: string): boolean {
  return range.split('||').some((alternative) =>
    alternative
      .replace(/(\S+)\s+-\s+(\S+)/, '>=$1 <=$2')
      .replace(/([<>=~^])\s+/g, '$1')
      .split(/\s+/)
      .every((term) => !term || meets(version, term)),
  );
}
