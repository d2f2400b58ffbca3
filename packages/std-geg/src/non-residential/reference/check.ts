import { atMost, because, check, given, notApplicable, type Binding } from '@baubilanz/kernel';
import {
  onlyOfNewBuildings,
  primaryEnergyRequirement,
  primaryLimit,
  specificPrimaryEnergy,
} from '@baubilanz/std-de/internal';
import { referenceArea } from '@baubilanz/std-iso/internal';
import { isSmall } from '../../checks/new-building.js';
import type { Law } from '../../law.js';

/** For a small building it is part of one route, beside the component limits of § 104. */
export function primaryEnergyCheck({ name }: Law): Binding {
  const requirement = primaryEnergyRequirement(`${name} § 18 (1)`);
  const asRoute = { ...requirement, group: 'newBuilding', route: 'calculation' };
  return check(
    'geg.newBuilding',
    { primary: specificPrimaryEnergy, limit: primaryLimit, area: referenceArea, isSmall },
    ({ primary, limit, area, ...needs }, { building }) => {
      const kind = given(building.project, 'kind');
      if (kind.value === 'renovation' || kind.value === 'extension') return [];
      if (kind.value === 'existing') return [notApplicable(requirement, onlyOfNewBuildings('project.kind'))];
      const small = kind.value === 'new' && area.value !== undefined && needs.isSmall(area.value);
      return [atMost(small ? asRoute : requirement, primary, because(limit, kind))];
    },
  );
}
