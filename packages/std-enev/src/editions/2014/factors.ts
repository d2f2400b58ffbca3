import { constant, fixed, provide, type Interpretation } from '@baubilanz/kernel';
import { PRIMARY_FACTOR } from '@baubilanz/std-de/internal';
import { primaryEnergyFactors } from '@baubilanz/std-iso/internal';
import { factorsWithBiofuels } from '../../energy/factors.js';
import { displacedElectricity } from '../../energy/purchases.js';

const CLAUSE = 'EnEV 2014 Anlage 1 Nr. 2.1.1';

// The text only points to the standard. The value is that of a worked proof in the manual of ENEC.
const factorsUntil2015 = factorsWithBiofuels(2.4, 'secondary', `${CLAUSE}; DIN V 18599-1:2011-12, table A.1`, CLAUSE);
export const factorsFrom2016 = factorsWithBiofuels(1.8, 'text', CLAUSE);

export const electricityFactorDate: Interpretation<'application' | 'from-2016'> = {
  id: 'electricity-factor-date',
  clause: `${CLAUSE} Satz 6`,
  options: ['application', 'from-2016'],
  en: 'Electricity counts 1.8 "from 1 January 2016", without the reference to § 28 that the other date clauses have. The date of the application decides here; it may also be that of the calculation.',
  de: 'Strom zählt „ab dem 1. Januar 2016“ mit 1,8, ohne den Verweis der anderen Stichtagsregeln auf § 28. Hier entscheidet das Datum des Bauantrags; es kann auch das der Berechnung gemeint sein.',
};

export const factorsByDate = provide(primaryEnergyFactors, {}, (_, scope) =>
  scope.interpret(electricityFactorDate) === 'application' ? factorsUntil2015.table : factorsFrom2016.table,
);

export const displacementMix = fixed(
  displacedElectricity,
  constant({ ...PRIMARY_FACTOR, clause: CLAUSE }, 2.8).about('displaced electricity'),
);
