import { formula, provide, type Monthly, type Quantity } from '@baubilanz/kernel';
import {
  annual,
  byMonth,
  climate,
  DAYS,
  DAYS_A_YEAR,
  inMonth,
  nationalValues,
  periodicCoefficient,
} from '@baubilanz/std-iso/internal';
import { inputsOf } from './inputs.js';
import { weightedElements } from './temperature-factors.js';
import { reliefByGround } from './detail-tokens.js';

const storedInGround = formula(
  {
    symbol: 'ΔΦ_g',
    unit: 'W',
    en: 'Loss that the ground moves to other months',
    de: 'Verlust, den das Erdreich in andere Monate verschiebt',
    expression: 'F_x·U·A·(θ_mean − θ_e) − H_pe·(θ_mean − θ_e of the month before)',
    clause: 'DIN V 4108-6, annex E, with ISO 13370',
    evidence: 'unconfirmed',
  },
  (factor: number, u: number, area: number, periodic: number, outdoors: Monthly) => {
    const mean = annual(byMonth((month) => inMonth(DAYS, month) * inMonth(outdoors, month))) / DAYS_A_YEAR;
    const below = (month: number): number => mean - inMonth(outdoors, month % 12);
    return byMonth((month) => factor * u * area * below(month) - periodic * below(month + 11));
  },
);

/** Mean power in W by which each element on the ground loses less than its steady coefficient says. */
export const groundRelief = provide(
  reliefByGround,
  { weightedElements, climate, nationalValues },
  (needs, { building }): readonly Quantity<Monthly>[] => {
    if (inputsOf(building).data?.ground !== 'iso13370-monthly') return [];
    return needs.weightedElements.flatMap(({ element, temperatureFactor }) => {
      const periodic = periodicCoefficient(element, building);
      if (!periodic || needs.nationalValues.temperatureFactor(element.surface)) return [];
      const { id, u, area } = element;
      return [storedInGround(temperatureFactor, u, area, periodic, needs.climate.temperature).about(id)];
    });
  },
);
