import { figures, formula, procedure, provide, type Monthly, type Quantity } from '@baubilanz/kernel';
import {
  annual,
  byMonth,
  DAYS,
  DAYS_A_YEAR,
  finalEnergy,
  heatingDemand,
  inMonth,
  primaryEnergy,
  primaryEnergyFactors,
  referenceArea,
} from '@baubilanz/std-iso';
import { SPECIFIC, sumOf } from './common.js';
import { heatingService } from './heating/service.js';
import { hotWaterNeed, hotWaterService } from './hot-water/service.js';
import type { Service } from './service.js';
import { ventilationService } from './ventilation.js';

const CLAUSE = 'DIN V 4701-10, section 4';
const TOTAL = { unit: 'kWh/a', clause: CLAUSE, evidence: 'reproduced' } as const;
const BY_MONTH = '(q_H + q_L)·A_N in step with Q_h, and q_TW·A_N evenly';

const evenly = (month: number): number => inMonth(DAYS, month) / DAYS_A_YEAR;

// The standard is annual. The months follow the usual practice for crediting on-site electricity.
export function overMonths(
  heating: number,
  ventilation: number,
  hotWater: number,
  area: number,
  demand: Monthly,
): Monthly {
  const year = annual(demand);
  return byMonth(
    (month) =>
      area *
      ((heating + ventilation) * (year > 0 ? inMonth(demand, month) / year : evenly(month)) + hotWater * evenly(month)),
  );
}

const finalByMonth = formula(
  { ...TOTAL, symbol: 'Q_E', en: 'Final energy', de: 'Endenergiebedarf', expression: BY_MONTH },
  overMonths,
);
const auxiliaryByMonth = formula(
  { ...TOTAL, symbol: 'Q_HE', en: 'Auxiliary energy', de: 'Hilfsenergie', expression: BY_MONTH },
  overMonths,
);
const primaryByMonth = formula(
  { ...TOTAL, symbol: 'Q_P', en: 'Primary energy', de: 'Jahres-Primärenergiebedarf', expression: BY_MONTH },
  overMonths,
);

const finalOf = sumOf('q_E', 'Final energy of a service', 'Endenergie eines Gewerks', CLAUSE);
const PRIMARY = {
  ...TOTAL,
  symbol: 'q_P',
  unit: SPECIFIC,
  en: 'Primary energy of a service',
  de: 'Primärenergie eines Gewerks',
};
const primaryOf = formula(
  { ...PRIMARY, expression: 'q_E·f_P + q_HE·f_P,el' },
  (fuel: number, factor: number, auxiliary: number, electric: number) => fuel * factor + auxiliary * electric,
);
const primaryOfFans = formula(
  { ...PRIMARY, expression: 'q_HE·f_P,el' },
  (auxiliary: number, electric: number) => auxiliary * electric,
);

export const needByMonth = formula(
  { ...TOTAL, symbol: 'Q_tw', en: 'Hot-water demand', de: 'Trinkwarmwasser-Wärmebedarf', expression: 'q_tw·A_N' },
  (need: number, area: number) => byMonth((month) => need * area * evenly(month)),
);
const expenditureOf = formula(
  {
    ...TOTAL,
    symbol: 'e_P',
    unit: '',
    en: 'Plant expenditure factor',
    de: 'Anlagenaufwandszahl',
    expression: 'Q_P/(Q_h + Q_tw)',
  },
  (primary: Monthly, heating: Monthly, hotWater: Monthly) => annual(primary) / (annual(heating) + annual(hotWater)),
);

const SERVICES = {
  heating: heatingService,
  ventilation: ventilationService,
  hotWater: hotWaterService,
  area: referenceArea,
  demand: heatingDemand,
};

export const plantFinalEnergy = provide(finalEnergy, SERVICES, ({ heating, ventilation, hotWater, area, demand }) =>
  finalByMonth(
    finalOf([heating.fuel, heating.auxiliary]).about('heating'),
    ventilation.auxiliary,
    finalOf([hotWater.fuel, hotWater.auxiliary]).about('hotWater'),
    area,
    demand,
  ),
);

export const plantPrimaryEnergy = provide(
  primaryEnergy,
  { ...SERVICES, factors: primaryEnergyFactors },
  ({ heating, ventilation, hotWater, area, demand, factors }) => {
    const electric = factors.rows.electricity;
    const of = ({ fuel, carrier, auxiliary }: Service): Quantity =>
      primaryOf(fuel, factors.at(carrier), auxiliary, electric);
    return primaryByMonth(
      of(heating).about('heating'),
      primaryOfFans(ventilation.auxiliary, electric).about('ventilation'),
      of(hotWater).about('hotWater'),
      area,
      demand,
    );
  },
);

export const auxiliaryEnergy = procedure(
  'din4701.auxiliaryEnergy',
  SERVICES,
  ({ heating, ventilation, hotWater, area, demand }) =>
    auxiliaryByMonth(heating.auxiliary, ventilation.auxiliary, hotWater.auxiliary, area, demand),
);

export const plantFigures = figures(
  'din4701.figures',
  { hotWaterNeed, referenceArea, heatingDemand, auxiliaryEnergy, finalEnergy, primaryEnergy },
  (needs) => {
    const hotWaterDemand = needByMonth(needs.hotWaterNeed, needs.referenceArea);
    return {
      values: {
        hotWaterDemand,
        auxiliaryEnergy: needs.auxiliaryEnergy,
        finalEnergy: needs.finalEnergy,
        primaryEnergy: needs.primaryEnergy,
        plantExpenditureFactor: expenditureOf(needs.primaryEnergy, needs.heatingDemand, hotWaterDemand),
      },
    };
  },
);
