import {
  constant,
  formula,
  gap,
  given,
  toDegrees,
  type GeneratorData,
  type Part,
  type Quantity,
  type Scope,
} from '@baubilanz/kernel';
import { notCovered, pumpEnergy, setAsideAll, SPECIFIC } from '../common.js';
import { readyVolume, type StoreStage } from '../hot-water/store.js';

export interface SolarRating {
  /** Of the heat for hot water, losses included. */
  readonly share: Quantity;
  readonly auxiliary: Quantity;
}

const SOLAR = { unit: '', clause: 'DIN V 4701-10, table C.1-4a', evidence: 'reproduced' } as const;
const SMALL_PLANT_BELOW = 500;

// Stands for the factors for tilt, direction, pipes and solar volume, which no open source states. Fitted to the two
// shares of the Programmgruppe 59 printout, so those are no independent proof.
const FITTED_FACTOR = 1.038;
// The yield formula has its peak here. A larger field yields no less.
const MOST_AREA_PER_HEAT = Math.exp(-2.73 / 0.6 - 1);

const standardArea = formula(
  {
    ...SOLAR,
    symbol: 'A_c',
    unit: 'm²',
    en: 'Standard collector area',
    de: 'Standard-Kollektorfläche',
    expression: '0.09·A_N^0.8',
  },
  (area: number) => 0.09 * area ** 0.8,
);
const FLAT_PLATE_YIELD = constant(
  {
    ...SOLAR,
    symbol: 'y',
    unit: 'kWh/(m²·a)',
    en: 'Reference yield of the standard flat-plate collector',
    de: 'Referenzertrag des Standard-Flachkollektors',
    expression: '271·0.77 − 18.8·3.5 − 653·0.02 + 172·0.9 − 0.792·6.4 − 20.7',
  },
  271 * 0.77 - 18.8 * 3.5 - 653 * 0.02 + 172 * 0.9 - 0.792 * 6.4 - 20.7,
);

const SHARE = {
  ...SOLAR,
  symbol: 'α_sol',
  en: 'Solar share of the hot water',
  de: 'Solarer Deckungsanteil Warmwasser',
  expression: '(1.038·y·A_c·(−2.73 − 0.6·ln(A_c/Q))·(1.12 − 2.36·V/Q) + q_TW,s·A_N)/Q; Q = q*_TW·A_N; 1.038 is fitted',
};
function coverage(
  specificYield: number,
  collectors: number,
  heat: number,
  ready: number,
  storeLoss: number,
  area: number,
): number {
  const demand = heat * area;
  const useful = Math.min(collectors, MOST_AREA_PER_HEAT * demand);
  const gained =
    FITTED_FACTOR *
    specificYield *
    useful *
    (-2.73 - 0.6 * Math.log(useful / demand)) *
    Math.max(0, 1.12 - (2.36 * ready) / demand);
  return Math.min(1, (gained + storeLoss * area) / demand);
}
const ofStandardPlant = formula(SHARE, coverage);
const ofOtherPlant = formula(
  {
    ...SHARE,
    en: 'Solar share of a large plant, or of one with its own collector area',
    de: 'Solarer Deckungsanteil einer großen Anlage oder bei eigener Kollektorfläche',
    evidence: 'unconfirmed',
  },
  coverage,
);

const pumpPower = formula(
  {
    ...SOLAR,
    symbol: 'P',
    unit: 'W',
    en: 'Power of the solar pump',
    de: 'Leistung der Solarpumpe',
    expression: '30 + 0.05·A_N',
  },
  (area: number) => 30 + 0.05 * area,
);
const PUMP_HOURS = constant({ ...SOLAR, symbol: 't', unit: 'h/a', en: 'Its running time', de: 'Ihre Laufzeit' }, 1750);

const smallerLoss = formula(
  {
    ...SOLAR,
    symbol: 'q_TW,s',
    unit: SPECIFIC,
    en: 'Store loss that the sun makes good',
    de: 'Speicherverlust, den die Sonne deckt',
    expression: 'at most that of the standard store',
    evidence: 'unconfirmed',
  },
  (own: number, standard: number) => Math.min(own, standard),
);

/** The yield is that of a roof at 30°, 20° off south.  It stands for planes within these bounds, and for no others. */
function facesTheSun({ azimuth = 180, tilt = 30 }: GeneratorData): boolean {
  return Math.abs(toDegrees(azimuth) - 180) <= 45 && tilt >= 15 && tilt <= 60;
}

export function solarForHotWater(
  collectors: Part<GeneratorData>,
  heat: Quantity,
  store: Pick<StoreStage, 'loss' | 'standardLoss'>,
  area: Quantity,
  scope: Scope,
): SolarRating {
  const auxiliary = pumpEnergy(pumpPower(area), PUMP_HOURS, area);
  if (!facesTheSun(collectors.data)) {
    return {
      share: gap(
        notCovered(
          collectors.path,
          'collectors beyond south-east to south-west, or a tilt of 15 to 60°',
          'Kollektoren außerhalb von Südost bis Südwest und 15 bis 60° Neigung',
        ),
      ),
      auxiliary,
    };
  }
  setAsideAll(collectors, ['azimuth', 'tilt', 'opticalEfficiency', 'lossCoefficient', 'auxiliaryPower'], scope);
  const standard = collectors.data.area === undefined && (area.value ?? 0) < SMALL_PLANT_BELOW;
  const field = given(collectors, 'area', standardArea(area));
  const storeLoss = store.loss === store.standardLoss ? store.loss : smallerLoss(store.loss, store.standardLoss);
  return {
    share: (standard ? ofStandardPlant : ofOtherPlant)(
      FLAT_PLATE_YIELD,
      field,
      heat,
      readyVolume(area),
      storeLoss,
      area,
    ),
    auxiliary,
  };
}
