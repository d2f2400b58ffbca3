import type { Label } from '@baubilanz/kernel';
import { yearOf, type BalanceConditions } from '@baubilanz/std-iso/internal';
import { coolingEnergy, type CoolingEnergy } from './cooling.js';
import { electricityCredit, type ElectricityCredit } from './credit.js';
import { supply, type Supply } from './supply.js';

const BEFORE_CREDIT: Label = {
  en: 'The final energy compared here is before the credit for own electricity.',
  de: 'Die hier verglichene Endenergie gilt vor Anrechnung des eigenen Stroms.',
};
const WITHOUT_COOLING: Label = {
  en: 'Of the figures compared here, only the primary energy includes cooling. It counts among the conversion factors.',
  de: 'Von den hier verglichenen Größen enthält nur die Primärenergie die Kühlung. Sie zählt zu den Konversionsfaktoren.',
};

export const LAW_SIDE = { supply, credit: electricityCredit, cooling: coolingEnergy };

/** The law's side of a comparison, for a method's final energy for heat and its auxiliary energy in kWh/a. */
export function lawSide(
  {
    supply: taken,
    credit,
    cooling,
  }: { supply: Supply; credit: ElectricityCredit | null; cooling: CoolingEnergy | null },
  forHeat: number,
  electricity: number,
): { conditions: Pick<BalanceConditions, 'conversionFactors' | 'ownElectricity'>; remarks: Label[] } {
  const grid = taken.grid.value ?? NaN;
  const primary = yearOf(taken.primary) + (cooling ? yearOf(cooling.primary) : 0);
  return {
    conditions: {
      conversionFactors: { heat: (primary - electricity * grid) / forHeat, electricity: grid },
      ownElectricity: credit ? yearOf(credit.primary) : 0,
    },
    remarks: [...(credit ? [BEFORE_CREDIT] : []), ...(cooling ? [WITHOUT_COOLING] : [])],
  };
}
