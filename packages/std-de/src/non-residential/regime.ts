import type { BuildingDocument, Method, Regime } from '@baubilanz/kernel';
import { nonResidentialMethod } from '@baubilanz/std-din18599/internal';
import { isDwelling } from '@baubilanz/std-din4108/internal';
import { withoutDeclaredFactor } from '../energy/expenditure.js';

/** A building of mixed use has been divided, or assigned to its main use, before this is asked. */
export function isNonResidential({ zones: stated, survey }: BuildingDocument): boolean {
  const zones = stated ?? (survey?.use ? [{ id: '', use: survey.use }] : []);
  return zones.length > 0 && !zones.some((data) => isDwelling({ data }));
}

export const zonedMethod: Method = {
  id: 'din18599',
  title: 'DIN V 18599:2018-09',
  provides: [...nonResidentialMethod, withoutDeclaredFactor],
};

/** One edition's regime for these buildings, from what each of its subjects states. */
export function nonResidential(...subjects: Omit<Regime, 'id'>[]): Regime {
  return {
    id: 'non-residential',
    covers: isNonResidential,
    methods: subjects.findLast(({ methods }) => methods)?.methods,
    refusedMethods: subjects.findLast(({ refusedMethods }) => refusedMethods)?.refusedMethods,
    provides: subjects.flatMap(({ provides }) => provides),
    repeals: subjects.flatMap(({ repeals = [] }) => repeals),
  };
}
