import { atMost, because, check, ofReference, type Binding, type Finding, type Requirement } from '@baubilanz/kernel';
import {
  AS_A_WHOLE,
  BY_COMPONENT,
  judgeAlteration,
  referencePlant,
  rowOfType,
  specificPrimaryEnergy,
  specificTransmissionLoss,
  transmissionByType,
  upToATenth,
} from '@baubilanz/std-de/internal';
import { elements, referenceArea, type Element } from '@baubilanz/std-iso/internal';
import type { Law } from '../law.js';
import { ANNEX, componentLimits, componentU, groupsOf, judgeComponent } from './components.js';
import { primaryEnergyUnder, referenceShares, transmissionUnder } from './limits.js';

/** Work on an existing building meets the component limits, or the limits for the building as a whole. */
export function alterationCheck(law: Law): Binding[] {
  const energy = primaryEnergyUnder(`${law.assessment} (1)`);
  const envelope = transmissionUnder(`${law.assessment} (1) und (2)`);
  const component: Requirement = { ...componentU(`${law.alteration}, Anlage 7`), ...BY_COMPONENT };
  const transmissionLimits = transmissionByType('geg.transmissionLimits', {
    symbol: 'H′_T,ref',
    unit: 'W/(m²·K)',
    en: 'Transmission loss by kind of building',
    de: 'Transmissionswärmeverlust nach Gebäudetyp',
    clause: `${law.assessment} (2)`,
    evidence: 'text',
  });

  const judge = check(
    'geg.alteration',
    {
      primary: specificPrimaryEnergy,
      referencePrimary: ofReference(specificPrimaryEnergy),
      loss: specificTransmissionLoss,
      area: referenceArea,
      shares: referenceShares,
      transmissionLimits,
      referencePlant,
      elements,
      componentLimits,
    },
    ({ area, shares: { rows }, ...needs }, { building }) => {
      if (building.project.data?.kind !== 'renovation') return [];
      const judgeWhole = (): Finding[] => {
        const tabulated = rowOfType(needs.transmissionLimits, area, building);
        return [
          atMost(
            { ...energy.requirement, ...AS_A_WHOLE },
            needs.primary,
            because(energy.limit(rows['primary energy, renovation'], needs.referencePrimary), needs.referencePlant),
          ),
          atMost(
            { ...envelope.requirement, ...AS_A_WHOLE },
            needs.loss,
            envelope.limit(rows['transmission, renovation'], tabulated),
          ),
        ];
      };
      const rules = {
        annex: ANNEX,
        smallArea: upToATenth(groupsOf),
        component,
        wholeBuilding: [energy.requirement, envelope.requirement],
        judgeComponent: (element: Element) => judgeComponent(component, element, needs.componentLimits, building),
        judgeWhole,
      };
      return judgeAlteration(rules, needs.elements, building);
    },
  );
  return [transmissionLimits, judge];
}
