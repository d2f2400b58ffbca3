import type { Quantity } from '@baubilanz/kernel';
import { undivided } from './zoning.js';

type Place = NonNullable<Quantity<unknown>['place']>;

const OF_GENERATOR = ['kind', 'carrier', 'year', 'technology', 'location', 'source', 'supplier'];

/** Where the survey takes the fact that it has assumed at this place, if it has a field for it. */
export function surveyFieldFor({ part, key }: Place): readonly [path: string, key: string] | undefined {
  if (part.path === 'systems.generators[0]' && OF_GENERATOR.includes(key)) return ['survey.heating', key];
  if (part.path.endsWith('[0].insulation') && key === 'mains') return ['survey.heating', 'pipeInsulation'];
  if (part.path.startsWith('surfaces[') && key === 'u')
    return [`survey.elements.${undivided((part.data as { id: string }).id)}`, key];
  return undefined;
}
