import {
  atMost,
  because,
  check,
  fixed,
  given,
  notApplicable,
  ofReference,
  token,
  type Binding,
  type Requirement,
  type Token,
} from '@baubilanz/kernel';
import {
  onlyOfNewBuildings,
  referencePlant,
  specificPrimaryEnergy,
  specificTransmissionLoss,
} from '@baubilanz/std-de/internal';
import { elements, losesHeat, referenceArea } from '@baubilanz/std-iso/internal';
import { inputsOf } from '../inputs.js';
import type { Law } from '../law.js';
import { componentLimits, componentU, judgeComponent } from './components.js';
import { primaryEnergyUnder, referenceShares, transmissionUnder } from './limits.js';

/** § 3 (1) Nr. 17: whether a building of this reference area is a small one. */
export const isSmall: Token<(area: number) => boolean> = token('geg.isSmall', 'limit');

export const smallUpTo50 = fixed(isSmall, (area) => area <= 50);
export const smallBelow50 = fixed(isSmall, (area) => area < 50);

const GROUP = 'newBuilding';

/** The two main requirements. A small building may meet the component limits instead. */
export function newBuildingCheck({ name }: Law): Binding {
  const energy = primaryEnergyUnder(`${name} § 15 (1)`);
  const envelope = transmissionUnder(`${name} § 16`);
  const component: Requirement = { ...componentU(`${name} § 104, Anlage 7`), group: GROUP, route: 'smallBuilding' };

  return check(
    'geg.newBuilding',
    {
      primary: specificPrimaryEnergy,
      referencePrimary: ofReference(specificPrimaryEnergy),
      loss: specificTransmissionLoss,
      referenceLoss: ofReference(specificTransmissionLoss),
      area: referenceArea,
      shares: referenceShares,
      referencePlant,
      isSmall,
      elements,
      componentLimits,
    },
    ({ area, shares: { rows }, ...needs }, { building }) => {
      const kind = given(building.project, 'kind');
      if (kind.value === 'renovation' || kind.value === 'extension') return [];
      if (kind.value === 'existing')
        return [energy, envelope].map(({ requirement }) =>
          notApplicable(requirement, onlyOfNewBuildings('project.kind')),
        );

      const small = kind.value === 'new' && area.value !== undefined && needs.isSmall(area.value);
      const components = small
        ? needs.elements
            .filter(losesHeat)
            .map((element) => judgeComponent(component, element, needs.componentLimits, building, area))
        : [];
      const route =
        small || inputsOf(building).data?.modelBuilding !== undefined ? { group: GROUP, route: 'calculation' } : {};
      return [
        atMost(
          { ...energy.requirement, ...route },
          needs.primary,
          because(energy.limit(rows['primary energy, new'], needs.referencePrimary), needs.referencePlant, kind),
        ),
        // The area also tells whether this is a dwelling at all.
        atMost(
          { ...envelope.requirement, ...route },
          needs.loss,
          because(envelope.limit(rows['transmission, new'], needs.referenceLoss), area, kind),
        ),
        ...components,
      ];
    },
  );
}
