import { formula, provide } from '@baubilanz/kernel';
import { ofDwelling } from '@baubilanz/std-de/internal';
import { netFloorArea } from '@baubilanz/std-din18599/internal';
import { referenceArea } from '@baubilanz/std-iso/internal';

const conditionedArea = formula(
  {
    symbol: 'A_NRF',
    unit: 'm²',
    en: 'Heated net floor area',
    de: 'Beheizte Nettoraumfläche',
    clause: 'GModG § 3 (1) Nr. 26',
    evidence: 'text',
  },
  (area: number) => area,
);

export const netReferenceArea = provide(referenceArea, { netFloorArea }, (needs, { building }) =>
  ofDwelling(conditionedArea(needs.netFloorArea), building),
);
