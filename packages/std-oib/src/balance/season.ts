import type { Monthly } from '@baubilanz/kernel';
import { byMonth, energyOf, gainUtilisation, inMonth } from '@baubilanz/std-iso/internal';

// The arithmetic of the monthly balance on plain numbers. The formulas wrap it, and the search for a reference
// building repeats it.

// Stands for the ratio of a month without losses.
const NO_LOSSES = 1000;

export function lossesOf(transmission: number, ventilation: Monthly, indoors: number, outdoors: Monthly): Monthly {
  return byMonth((month) =>
    Math.max(0, energyOf((transmission + inMonth(ventilation, month)) * (indoors - inMonth(outdoors, month)), month)),
  );
}

export function parameterOf(
  capacity: number,
  transmission: number,
  ventilation: Monthly,
  referenceTime: number,
): Monthly {
  return byMonth((month) => 1 + capacity / (referenceTime * (transmission + inMonth(ventilation, month))));
}

export function ratioOf(gains: number, losses: number): number {
  return gains < NO_LOSSES * losses ? gains / losses : NO_LOSSES;
}

/** The share of each month in which the gain-to-loss ratio stays below (a + 1)/a. */
export function seasonOf(gains: Monthly, losses: Monthly, parameter: Monthly): Monthly {
  const ratios = byMonth((month) => ratioOf(inMonth(gains, month), inMonth(losses, month)));
  return byMonth((month) => {
    const ratio = inMonth(ratios, month);
    const [start, end] = [
      (ratio + inMonth(ratios, (month + 11) % 12)) / 2,
      (ratio + inMonth(ratios, (month + 1) % 12)) / 2,
    ];
    const [low, high] = [Math.min(start, end), Math.max(start, end)];
    const limit = 1 + 1 / inMonth(parameter, month);
    if (high <= limit) return 1;
    if (low > limit) return 0;
    return ratio > limit ? (0.5 * (limit - low)) / (ratio - low) : 0.5 + (0.5 * (limit - ratio)) / (high - ratio);
  });
}

/** What is left of a month's losses after the usable gains. */
export function uncovered(losses: number, gains: number, parameter: number): number {
  return losses > 0 ? Math.max(0, losses - gains * gainUtilisation(gains / losses, parameter)) : 0;
}

export function demandOf(losses: Monthly, gains: Monthly, parameter: Monthly, season: Monthly | undefined): Monthly {
  return byMonth((month) => {
    const share = season ? inMonth(season, month) : 1;
    return share > 0 ? share * uncovered(inMonth(losses, month), inMonth(gains, month), inMonth(parameter, month)) : 0;
  });
}
