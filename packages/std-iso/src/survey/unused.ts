import { pathOf, type Quantity } from '@baubilanz/kernel';
import type { Survey } from './rules.js';

function statedPaths(data: unknown, path: string): string[] {
  if (typeof data === 'object' && data !== null && !Array.isArray(data))
    return Object.entries(data).flatMap(([key, item]) => statedPaths(item, `${path}.${key}`));
  // These say that something does not exist, so nothing is lost with them.
  return data === undefined || data === false || data === 0 || data === 'none' ? [] : [path];
}

/** The paths of the facts on which none of the written figures rests. */
export function unusedFacts(
  survey: Survey,
  written: Iterable<Quantity<unknown>>,
  alsoRead: readonly string[],
): string[] {
  const read = new Set(alsoRead.map((key) => pathOf(survey, key)));
  const figures = new Set(written);
  for (const { place, inputs } of figures) {
    if (place) read.add(pathOf(place.part, place.key));
    for (const input of inputs) figures.add(input);
  }
  return statedPaths(survey.data, survey.path).filter((path) => !read.has(path));
}
