import { atMost, because, check, message, notApplicable, type Binding } from '@baubilanz/kernel';
import {
  onlyOfNewBuildings,
  primaryEnergyRequirement,
  primaryLimit,
  specificPrimaryEnergy,
} from '@baubilanz/std-de/internal';
import { limitInputs } from '../../inputs.js';
import type { Law } from '../../law.js';
import { newBuildingRulesApply } from '../../limits.js';

const lifted = message('info', 'not-applicable', (clause: string) => ({
  en: `${clause} lifts this limit for heating that DIN V 18599-5 does not rate.`,
  de: `${clause} hebt diesen Höchstwert für eine Heizung auf, die DIN V 18599-5 nicht bewertet.`,
}));

/** `exemption` is the clause that spares buildings with unrated heating, where the text has one. */
export function primaryEnergyCheck({ name }: Law, exemption?: string): Binding {
  const requirement = primaryEnergyRequirement(`${name} § 4 (1)`);
  return check(
    'enev.newBuilding',
    { applies: newBuildingRulesApply, primary: specificPrimaryEnergy, limit: primaryLimit },
    ({ applies, primary, limit }, { building }) => {
      if (building.project.data?.kind === 'existing')
        return [notApplicable(requirement, onlyOfNewBuildings('project.kind'))];
      if (applies.value === false) return [];
      const inputs = limitInputs(building);
      if (exemption && inputs.data?.unratedHeating)
        return [notApplicable(requirement, lifted(`${inputs.path}.unratedHeating`, exemption))];
      return [atMost(requirement, primary, because(limit, applies))];
    },
  );
}
