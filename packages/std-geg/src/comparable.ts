import { comparable, provide, type Label } from '@baubilanz/kernel';
import { balanceConditions } from '@baubilanz/std-din18599';
import { commonBalance, primaryEnergy, referenceArea, yearOf, type BalanceConditions } from '@baubilanz/std-iso';
import { referenceShares } from './checks/limits.js';
import { electricityCredit } from './energy/credit.js';
import { supply } from './energy/supply.js';
import { referenceGenerator } from './reference/plant.js';

const BEFORE_CREDIT: Label = {
  en: 'The final energy compared here is before the credit for own electricity.',
  de: 'Die hier verglichene Endenergie gilt vor Anrechnung des eigenen Stroms.',
};

function limitRemark(share: number, generator: Label): Label {
  const percent = Math.round(100 * share);
  return {
    en: `The primary energy may reach ${percent} % of that of a reference building with ${generator.en}.`,
    de: `Die Primärenergie darf ${percent} % eines Referenzgebäudes mit ${generator.de} erreichen.`,
  };
}

export const gegComparable = provide(
  comparable,
  {
    balance: balanceConditions,
    supply,
    credit: electricityCredit,
    primaryEnergy,
    referenceArea,
    referenceShares,
    referenceGenerator,
  },
  ({ balance, ...needs }, { building }) => {
    const grid = needs.supply.grid.primary.value ?? NaN;
    const electricity = balance.conditions?.electricity ?? NaN;
    const forHeat = yearOf(balance.quantities.finalEnergy) - electricity;
    const conditions: BalanceConditions | undefined = balance.conditions && {
      ...balance.conditions,
      conversionFactors: { heat: (yearOf(needs.supply.primary) - electricity * grid) / forHeat, electricity: grid },
      ownElectricity: yearOf(needs.credit.primary),
    };
    const remarks: Label[] = building.photovoltaics.length > 0 ? [BEFORE_CREDIT] : [];
    const kind = building.project.data?.kind;
    const share =
      kind === 'new' || kind === 'renovation' ? needs.referenceShares.rows[`primary energy, ${kind}`].value : undefined;
    if (share !== undefined) remarks.push(limitRemark(share, needs.referenceGenerator));
    return {
      model: commonBalance,
      quantities: { ...balance.quantities, primaryEnergy: needs.primaryEnergy },
      conditions,
      referenceArea: needs.referenceArea,
      remarks,
    };
  },
);
