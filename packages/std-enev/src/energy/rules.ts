import { message, provide, type Binding } from '@baubilanz/kernel';
import { electricityCredit, energyTotals, supplyRules } from '@baubilanz/std-de/internal';
import type { Law } from '../law.js';
import { purchaseRules } from './purchases.js';

/** From the method's deliveries to final and primary energy, cited under one text. */
export function energyRules(law: Law): Binding[] {
  const clauses = { final: law.method, primary: law.method };
  return [...purchaseRules(law), supplyRules(clauses), ...energyTotals(clauses)];
}

const notCredited = message('warning', 'set-aside', () => ({
  en: 'Set aside: the EnEV credits electricity made on site only from its edition of 2009 on.',
  de: 'Nicht verwendet: Die EnEV rechnet selbst erzeugten Strom erst ab der Fassung von 2009 an.',
}));

export const noElectricityCredit = provide(electricityCredit, {}, (_, scope) => {
  for (const { path } of scope.building.photovoltaics) scope.report(notCredited(path));
  return null;
});
