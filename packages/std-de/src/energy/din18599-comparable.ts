import { comparable, provide } from '@baubilanz/kernel';
import { balanceConditions } from '@baubilanz/std-din18599/internal';
import { commonBalance, primaryEnergy, referenceArea, yearOf } from '@baubilanz/std-iso/internal';
import { LAW_SIDE, lawSide } from './comparable.js';

export const din18599Comparable = provide(
  comparable,
  { ...LAW_SIDE, balance: balanceConditions, primaryEnergy, referenceArea },
  ({ balance, ...needs }) => {
    const electricity = balance.conditions?.electricity ?? NaN;
    const { conditions, remarks } = lawSide(needs, yearOf(balance.quantities.finalEnergy) - electricity, electricity);
    return {
      model: commonBalance,
      quantities: { ...balance.quantities, primaryEnergy: needs.primaryEnergy },
      conditions: balance.conditions && { ...balance.conditions, ...conditions },
      referenceArea: needs.referenceArea,
      remarks,
    };
  },
);
