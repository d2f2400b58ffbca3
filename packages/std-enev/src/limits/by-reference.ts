import {
  because,
  branch,
  constant,
  formula,
  message,
  ofReference,
  pathOf,
  provide,
  type Binding,
} from '@baubilanz/kernel';
import {
  PRIMARY_LIMIT,
  referencePlant,
  rowOfType,
  specificPrimaryEnergy,
  TRANSMISSION_LIMIT,
  transmissionByType,
} from '@baubilanz/std-de/internal';
import { referenceArea } from '@baubilanz/std-iso/internal';
import { declineBonus } from '../editions/2002/bonus.js';
import { savingSubstituteClaimed } from '../eewaermeg/claim.js';
import { limitInputs } from '../inputs.js';
import type { Law } from '../law.js';
import { baseLimits, newBuildingLimits, ratedPrimaryEnergy } from '../limits.js';
import { hasElectricReference } from '../reference/plant.js';

const repealed = message('warning', 'set-aside', () => ({
  en: 'Set aside: from 2009 the limit of the primary energy holds for every heating system. Describe one with similar properties (Anlage 1 Nr. 2.1.3).',
  de: 'Nicht verwendet: Ab 2009 gilt der Höchstwert des Primärenergiebedarfs für jede Heizung. Beschreiben Sie eine mit ähnlichen Eigenschaften (Anlage 1 Nr. 2.1.3).',
}));

/** The reference building limits the primary energy, and Tabelle 2 the envelope. `deduction` is for electric hot water. */
export function limitsByReference({ annex }: Law, deduction: number): Binding[] {
  const primary = { ...PRIMARY_LIMIT, clause: `${annex} Nr. 1.1` };
  const asReference = formula(
    { ...primary, expression: 'Q″_P of the reference building' },
    (reference: number) => reference,
  );
  const lessDeduction = formula(
    { ...primary, expression: `Q″_P of the reference building − ${deduction}` },
    (reference: number) => reference - deduction,
  );
  const tabulated = { ...TRANSMISSION_LIMIT, clause: `${annex} Tabelle 2` };
  const byType = transmissionByType('enev.transmissionLimits', tabulated);
  const ofExtensions = constant(tabulated, 0.65).about('extension');

  return [
    byType,
    provide(ratedPrimaryEnergy, { specificPrimaryEnergy }, (needs) => needs.specificPrimaryEnergy),
    provide(
      baseLimits,
      {
        reference: ofReference(specificPrimaryEnergy),
        referencePlant,
        electric: hasElectricReference,
        saving: savingSubstituteClaimed,
        byType,
        area: referenceArea,
      },
      ({ reference, area, ...needs }, { building }) => ({
        primaryEnergy: because(
          needs.electric.value
            ? branch(needs.saving, (saving) => (saving ? asReference : lessDeduction)(reference))
            : asReference(reference),
          needs.referencePlant,
        ),
        transmissionLoss:
          building.project.data?.kind === 'extension'
            ? because(ofExtensions, area)
            : rowOfType(needs.byType, area, building),
      }),
    ),
    provide(newBuildingLimits, { baseLimits }, (needs, scope) => {
      const inputs = limitInputs(scope.building);
      if (inputs.data?.unratedHeating) scope.report(repealed(pathOf(inputs, 'unratedHeating')));
      declineBonus(scope);
      return needs.baseLimits;
    }),
  ];
}
