import { comparable, provide, type Label } from '@baubilanz/kernel';
import { commonBalance, heatingDemand, primaryEnergy, referenceArea } from '@baubilanz/std-iso/internal';
import { zonedTotals } from './totals.js';

const BY_ZONES: Label = {
  en: 'No single balance stands for many zones and two kinds of day, so no causes are given. Final energy is before credits.',
  de: 'Keine Einzelbilanz steht für viele Zonen und zwei Tagesarten; Ursachen entfallen daher. Die Endenergie gilt vor Anrechnungen.',
};

export const zonedComparable = provide(
  comparable,
  { totals: zonedTotals, heatingDemand, primaryEnergy, referenceArea },
  ({ totals, ...needs }) => ({
    model: commonBalance,
    quantities: {
      heatLosses: totals.sinks,
      heatGains: totals.sources,
      heatingDemand: needs.heatingDemand,
      finalEnergy: totals.final,
      primaryEnergy: needs.primaryEnergy,
    },
    conditions: undefined,
    referenceArea: needs.referenceArea,
    remarks: [BY_ZONES],
  }),
);
