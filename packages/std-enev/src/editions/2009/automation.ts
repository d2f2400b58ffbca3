import { message, packInputs, provide, replaced } from '@baubilanz/kernel';
import { automationClasses } from '@baubilanz/std-din18599/internal';

const onlyClassC = message('warning', 'set-aside', () => ({
  en: 'Set aside: the EnEV gives no credit for automation. DIN V 18599 of 2007 has none, and Anlage 1 Tabelle 3 of 2014 fixes class C.',
  de: 'Nicht verwendet: Die EnEV rechnet Automation nicht an. DIN V 18599 von 2007 kennt sie nicht, und Anlage 1 Tabelle 3 von 2014 legt Klasse C fest.',
}));

export const automationOfClassC = provide(
  automationClasses,
  { standard: replaced(automationClasses) },
  ({ standard }, scope) => {
    const { data, path } = packInputs<{ automation?: string }>(scope.building, 'din18599');
    if ((data?.automation ?? 'C') !== 'C') scope.report(onlyClassC(`${path}.automation`));
    const { C } = standard.rows;
    return { rows: { A: C, B: C, C, D: C }, at: () => C };
  },
);
