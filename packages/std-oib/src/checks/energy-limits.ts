import {
  branch,
  formula,
  given,
  procedure,
  token,
  type Monthly,
  type Quantity,
  type Table,
  type Token,
} from '@baubilanz/kernel';
import { referenceClimateNeeds } from '../balance/needs.js';
import { transmissionFor } from '../balance/scaled.js';
import { geometry } from '../building/geometry.js';
import { benchmarkOf, heightFactor, referenceLighting, REFERENCE } from '../energy/benchmark.js';
import { referenceClimateEnergy } from '../energy/final-energy.js';
import { known } from '../guideline.js';
import { setting } from './occasion.js';

export type Stage = 'first' | 'second';
type Work = 'new' | 'renovation';

/** HWB ≤ k·(1 + c/ℓ_c), and no more than the cap. */
export type Line = readonly [k: number, c: number, cap?: number];
export type LineRow = `${Stage} ${Work} ${'eeb' | 'fGee'}`;
export type FactorRow = `${Stage} ${Work}`;

const LIMIT = { symbol: '', clause: 'OIB-RL 6, requirements on the energy figures', evidence: 'unconfirmed' } as const;
export const HWB_LINE = {
  ...LIMIT,
  symbol: 'k, c, cap',
  unit: '',
  en: 'Line of the permitted heating demand',
  de: 'Linie des zulässigen Heizwärmebedarfs',
};
export const F_GEE_LIMIT = {
  ...LIMIT,
  symbol: 'f_GEE,zul',
  unit: '',
  en: 'Permitted overall efficiency factor',
  de: 'Zulässiger Gesamtenergieeffizienz-Faktor',
};
export const KB_LIMIT = {
  ...LIMIT,
  symbol: 'KB*_zul',
  unit: 'kWh/(m³·a)',
  en: 'Permitted externally induced cooling demand',
  de: 'Zulässiger außeninduzierter Kühlbedarf',
};

/** The day on which the edition's second stage begins, or null if it has only one. */
export const secondStage: Token<string | null> = token('oib.secondStage', 'limit');
/** In these tables null is a figure that no source gives. */
export const hwbLines: Token<Table<LineRow, Line | null>> = token('oib.hwbLines', 'limit');
export const fGeeLimits: Token<Table<FactorRow, number | null>> = token('oib.fGeeLimits', 'limit');
export const kbStarLimits: Token<Table<Work, number | null>> = token('oib.kbStarLimits', 'limit');

/** Picks a figure by the stage that the project's date falls in. */
export const byStage = procedure(
  'oib.byStage',
  { secondStage },
  (needs, { building }) =>
    <Value>(select: (stage: Stage) => Quantity<Value>): Quantity<Value> => {
      const from = needs.secondStage;
      return from === null
        ? select('first')
        : branch(given(building.project, 'date'), (date) => select(date < from ? 'first' : 'second'));
    },
);

const permittedDemand = formula(
  {
    symbol: 'HWB_Ref,RK,zul',
    unit: 'kWh/(m²·a)',
    en: 'Permitted reference heating demand',
    de: 'Zulässiger Referenz-Heizwärmebedarf',
    expression: 'min(k·(1 + c/ℓ_c), cap)·f_h',
    clause: 'OIB-RL 6:2023 Punkt 4.3',
    evidence: 'text',
  },
  ([k, c, cap = Infinity]: Line, length: number, height: number) => Math.min(k * (1 + c / length), cap) * height,
);
const perArea = formula(
  {
    ...REFERENCE,
    symbol: 'EEB_RK,zul',
    unit: 'kWh/(m²·a)',
    en: 'Permitted final energy',
    de: 'Zulässiger Endenergiebedarf',
    expression: 'Q_EEB/BGF',
  },
  (energy: number, area: number) => energy / area,
);

export interface EnergyLimits {
  readonly hwbEebRoute: Quantity;
  readonly eeb: Quantity;
  /** The heating energy within `eeb`, in kWh. */
  readonly heatingEnergy: Quantity<Monthly>;
  readonly hwbFGeeRoute: Quantity;
  readonly fGee: Quantity;
  readonly kbStar: Quantity;
}

export const energyLimits = procedure(
  'oib.energyLimits',
  {
    setting,
    byStage,
    hwbLines,
    fGeeLimits,
    kbStarLimits,
    geometry,
    heightFactor,
    referenceClimateNeeds,
    referenceClimateEnergy,
    benchmarkOf,
    referenceLighting,
  },
  (needs): EnergyLimits => {
    const work = needs.setting.renovates ? 'renovation' : 'new';
    const { characteristicLength, grossArea } = needs.geometry;
    const demandOn = (route: 'eeb' | 'fGee'): Quantity =>
      permittedDemand(
        needs.byStage((stage) => known(needs.hwbLines.rows[`${stage} ${work} ${route}`])),
        characteristicLength,
        needs.heightFactor,
      );
    const hwbEebRoute = demandOn('eeb');
    const transmission = transmissionFor(hwbEebRoute, grossArea, needs.referenceClimateNeeds.reference);
    const { finalEnergy, heatingEnergy } = needs.benchmarkOf(
      needs.referenceClimateNeeds,
      needs.referenceClimateEnergy,
      transmission,
      needs.referenceLighting,
    );
    return {
      hwbEebRoute,
      eeb: perArea(finalEnergy, grossArea),
      heatingEnergy,
      hwbFGeeRoute: demandOn('fGee'),
      fGee: needs.byStage((stage) => known(needs.fGeeLimits.rows[`${stage} ${work}`])),
      kbStar: known(needs.kbStarLimits.rows[work]),
    };
  },
);
