import { formula, message, procedure } from '@baubilanz/kernel';
import { heatingDemand, referenceArea, setAsideZoneServices } from '@baubilanz/std-iso/internal';
import { declaredPlant } from './declared-plant.js';
import { declaredExpenditureFactor } from './declared.js';
import { heatingService } from './heating/service.js';
import { hotWaterService } from './hot-water/service.js';
import { overMonths, TOTAL } from './months.js';
import type { Plant } from './service.js';
import { ventilationService } from './ventilation/service.js';

const notRated = message('info', 'set-aside', () => ({
  en: 'Set aside for the energy demand: the declared e_P stands for this plant.',
  de: 'Für den Energiebedarf nicht verwendet: Die angegebene Anlagenaufwandszahl steht für diese Anlage.',
}));

export const ratedPlant = procedure(
  'din4701.plant',
  { heating: heatingService, hotWater: hotWaterService, air: ventilationService, declared: declaredExpenditureFactor },
  ({ heating, hotWater, air, declared }, scope): Plant => {
    // The law decides what becomes of a dwelling's cooling.
    setAsideZoneServices(scope, 'chillers');
    if (!declared) return { heating, hotWater, fans: air.auxiliary, recovered: air.recovered };
    const { systems } = scope.building;
    if (systems.data?.generators) scope.report(notRated(systems.path));
    return declaredPlant(scope.building);
  },
);

const auxiliaryByMonth = formula(
  {
    ...TOTAL,
    symbol: 'Q_HE',
    en: 'Auxiliary energy',
    de: 'Hilfsenergie',
    expression: '(q_H + q_L)·A_N in step with Q_h, and q_TW·A_N evenly',
  },
  overMonths,
);

export const auxiliaryEnergy = procedure(
  'din4701.auxiliaryEnergy',
  { plant: ratedPlant, area: referenceArea, demand: heatingDemand },
  ({ plant, area, demand }) =>
    auxiliaryByMonth(plant.heating.auxiliary, plant.fans, plant.hotWater.auxiliary, area, demand),
);
