import {
  branch,
  cite,
  constant,
  formula,
  gap,
  given,
  message,
  pathOf,
  procedure,
  table,
  type Quantity,
} from '@baubilanz/kernel';
import { tightnessCredited } from '@baubilanz/std-iso';
import { notCovered, setAsideAll, SPECIFIC } from './common.js';

export interface VentilationService {
  /** Heat that the plant saves the heating. */
  readonly credit: Quantity;
  readonly auxiliary: Quantity;
}

const RULE = {
  unit: SPECIFIC,
  clause: 'DIN V 4701-10, 5.2.4, as quoted in Auslegung XII-3 zur EnEV 2009',
  evidence: 'text',
} as const;
const AIR_CHANGE = { ...RULE, symbol: 'n_A', unit: '1/h', en: 'Air change of the plant', de: 'Anlagenluftwechsel' };
const STANDARD_AIR_CHANGE = 0.4;

const CONSTANT_FLOW = constant(AIR_CHANGE, STANDARD_AIR_CHANGE);
const DEMAND_CONTROLLED = constant(AIR_CHANGE, 0.35);
const NO_PLANT = constant(
  {
    ...RULE,
    symbol: 'q',
    en: 'No ventilation plant',
    de: 'Keine Lüftungsanlage',
    clause: 'DIN V 4701-10, section 4, ventilation',
    evidence: 'reproduced',
  },
  0,
);

export const exhaustFans = table(
  'din4701.exhaustFans',
  {
    ...RULE,
    symbol: 'q_L,g,HE',
    en: 'Electricity of an exhaust fan at 0.4/h',
    de: 'Hilfsenergie eines Abluftventilators bei 0,4/h',
    clause: 'DIN V 4701-10, C.2.3.1',
    evidence: 'reproduced',
  },
  // The figure for AC is the one that the official data-collection rules give for existing plant.
  { dc: 1.1, ac: cite(2.6, 'unconfirmed') },
);

const atAirChange = formula(
  {
    ...RULE,
    symbol: 'q_L,HE',
    en: 'Auxiliary energy for ventilation',
    de: 'Hilfsenergie Lüftung',
    expression: 'q_L,g,HE·n_A/0.4',
    clause: 'DIN V 4701-10, section 4, ventilation',
    evidence: 'reproduced',
  },
  (standard: number, airChange: number) => standard * (airChange / STANDARD_AIR_CHANGE),
);
const airChangeCredit = formula(
  {
    ...RULE,
    symbol: 'q_h,L',
    en: 'Credit for a lower air change',
    de: 'Gutschrift für verminderten Luftwechsel',
    expression: '69.6·0.34·2.5·(0.4 − n_A)',
    clause: 'DIN V 4701-10, table C.2-4',
    evidence: 'reproduced',
  },
  (airChange: number) => 69.6 * 0.34 * 2.5 * (STANDARD_AIR_CHANGE - airChange),
);

const needsTest = message('warning', 'set-aside', () => ({
  en: 'Set aside: a lower air change counts only with a passed pressure test.',
  de: 'Nicht verwendet: Ein verminderter Luftwechsel zählt nur mit bestandener Dichtheitsprüfung.',
}));

export const ventilationService = procedure(
  'din4701.ventilation',
  { exhaustFans, tightnessCredited },
  (needs, scope): VentilationService => {
    const [plant, another] = scope.building.ventilation;
    if (!plant) return { credit: NO_PLANT, auxiliary: NO_PLANT };
    if (another || plant.data.kind !== 'exhaust') {
      const unknown = gap(
        another
          ? notCovered(another.path, 'several ventilation plants', 'mehreren Lüftungsanlagen')
          : notCovered(pathOf(plant, 'kind'), 'balanced ventilation', 'Zu- und Abluftanlagen'),
      );
      return { credit: unknown, auxiliary: unknown };
    }
    if ((plant.data.share ?? 1) < 1) {
      const unknown = gap(
        notCovered(pathOf(plant, 'share'), 'a plant for part of the building', 'Anlagen für einen Teil des Gebäudes'),
      );
      return { credit: unknown, auxiliary: unknown };
    }
    setAsideAll(plant, ['fanPower', 'roomByRoom'], scope);
    const { demandControlled } = plant.data;
    if (demandControlled && needs.tightnessCredited.value === false)
      scope.report(needsTest(pathOf(plant, 'demandControlled')));
    const airChange = demandControlled
      ? branch(needs.tightnessCredited, (tight) => (tight ? DEMAND_CONTROLLED : CONSTANT_FLOW))
      : CONSTANT_FLOW;
    return {
      credit: airChangeCredit(airChange),
      auxiliary: atAirChange(needs.exhaustFans.at(given(plant, 'motor')), airChange),
    };
  },
);
