import {
  formula,
  message,
  provide,
  reportStated,
  token,
  type Monthly,
  type Quantity,
  type Token,
} from '@baubilanz/kernel';
import { declarationsOf, declaredExpenditureFactor, hotWaterNeed } from '@baubilanz/std-din4701/internal';
import { byMonth, DAYS, DAYS_A_YEAR, heatingDemand, inMonth, referenceArea } from '@baubilanz/std-iso/internal';
import { PRIMARY } from './definitions.js';

/** The primary energy by a declared plant expenditure factor; null where there is none, or the method has no use for it. */
export const declaredPrimaryEnergy: Token<Quantity<Monthly> | null> = token('de.declaredPrimaryEnergy');

const ofFactor = formula(
  { ...PRIMARY, symbol: 'Q_P,0', clause: 'EnEV 2002 Anhang 1 Nr. 3', expression: 'e_P·(Q_h + q_tw·A_N)' },
  (factor: number, heating: Monthly, need: number, area: number) =>
    byMonth((month) => factor * (inMonth(heating, month) + (need * area * inMonth(DAYS, month)) / DAYS_A_YEAR)),
);

export const byDeclaredFactor = provide(
  declaredPrimaryEnergy,
  { factor: declaredExpenditureFactor, heatingDemand, hotWaterNeed, referenceArea },
  (needs) => needs.factor && ofFactor(needs.factor, needs.heatingDemand, needs.hotWaterNeed, needs.referenceArea),
);

const otherMethod = message('warning', 'set-aside', () => ({
  en: 'Set aside: declared figures of the plant belong to DIN V 4701-10, and this method rates the plant itself.',
  de: 'Nicht verwendet: Angegebene Anlagenkennwerte gehören zu DIN V 4701-10; dieses Verfahren bewertet die Anlage selbst.',
}));

export const withoutDeclaredFactor = provide(declaredPrimaryEnergy, {}, (_, scope) => {
  reportStated(otherMethod, scope)([declarationsOf(scope.building)], 'expenditureFactor', 'finalEnergy', 'generators');
  return null;
});
