import { constant, message, provide, replaced, type Binding } from '@baubilanz/kernel';
import { hotWaterNeed, hotWaterService, type HotWaterService } from '@baubilanz/std-din4701/internal';
import { useOf } from '../../limits/use.js';

const NONE = constant(
  {
    symbol: 'q_tw',
    unit: 'kWh/(m²·a)',
    en: 'Hot water counts in dwellings only',
    de: 'Warmwasser zählt nur in Wohngebäuden',
    clause: 'EnEV 2002 Anhang 1 Nr. 2.2; Auslegung 2',
    evidence: 'text',
  },
  0,
);
const NO_SERVICE: HotWaterService = { heat: NONE, fuel: NONE, auxiliary: NONE, credit: NONE, outputs: [], strands: [] };

const notCounted = message('info', 'set-aside', () => ({
  en: 'Set aside: before 2007 hot water counts in dwellings only (Anhang 1 Nr. 2.2).',
  de: 'Nicht verwendet: Vor 2007 zählt das Warmwasser nur in Wohngebäuden (Anhang 1 Nr. 2.2).',
}));

export const hotWaterInDwellingsOnly: readonly Binding[] = [
  provide(hotWaterNeed, { usual: replaced(hotWaterNeed) }, ({ usual }, { building }) =>
    useOf(building) === 'other' ? NONE : usual,
  ),
  provide(hotWaterService, { usual: replaced(hotWaterService) }, ({ usual }, scope) => {
    if (useOf(scope.building) !== 'other') return usual;
    for (const { path } of scope.building.hotWater) scope.report(notCounted(path));
    return NO_SERVICE;
  }),
];
