import { check, gap, holds, message, type Binding } from '@baubilanz/kernel';
import { duty, isNew, whereDue, type Clause } from '@baubilanz/std-de/internal';
import { referenceArea } from '@baubilanz/std-iso/internal';

const notAssessed = message('info', 'not-assessed', () => ({
  en: 'The life-cycle emissions need a report of their own, by DIN SPEC 91606. This version does not calculate them.',
  de: 'Die Lebenszyklus-Treibhausgasemissionen brauchen einen eigenen Bericht nach DIN SPEC 91606. Diese Version berechnet sie nicht.',
}));

/** Names the report that a new building with a usable area above `area` m² needs. */
export function lifeCycleCheck(rule: Clause, area: number): Binding {
  const requirement = duty('lifeCycleReport', rule, 'Life-cycle emissions', 'Lebenszyklus-Emissionen');
  return check('geg.lifeCycleReport', { referenceArea }, (needs, { building }) =>
    whereDue(building, requirement, () =>
      isNew(building) && (needs.referenceArea.value ?? Infinity) > area
        ? [holds(requirement, gap(notAssessed('')))]
        : [],
    ),
  );
}
