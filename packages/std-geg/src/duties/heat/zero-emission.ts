import { check, holds, type Binding, type Building, type Quantity } from '@baubilanz/kernel';
import {
  bioShare,
  burnsFuel,
  Clause,
  duty,
  generatorsOf,
  halls,
  isNew,
  undescribedPlant,
  whereDue,
} from '@baubilanz/std-de/internal';
import { energyUse, referenceArea } from '@baubilanz/std-iso/internal';
import { judgeFuelSteps } from './fuel-steps.js';
import { smallBuildingProof, unlessSmall } from './small-building.js';

export const NO_FOSSIL_FUEL = ['No fossil fuel on site', 'Keine fossilen Brennstoffe am Standort'] as const;

const RULE = new Clause('GModG 2030 § 10 (2) Nr. 3');
const REQUIREMENT = duty('renewableHeat', RULE, ...NO_FOSSIL_FUEL);

export function burnsNoFossilFuel(building: Building, rule: Clause): Quantity<boolean> {
  const generators = generatorsOf(building)
    .filter((generator) => burnsFuel(generator) && generator.data.carrier !== 'electricity')
    .map((generator) => rule.atLeast(bioShare(generator, rule), 1).about(generator.data.id));
  const humidifiers = building.ventilation
    .filter(({ data }) => data.humidifier === 'gas-steam')
    .map(({ data }) => rule.fixes(...NO_FOSSIL_FUEL, false).about(data.id));
  return rule.all(...generators, ...humidifiers, ...undescribedPlant(building));
}

/** A new building burns no fossil fuel. An existing one stays under the fuel steps. */
export function zeroEmissionCheck(firstDay: string): Binding {
  return check(
    'geg.renewableHeat',
    { use: energyUse, area: referenceArea, halls, small: smallBuildingProof },
    (needs, scope) => {
      const { building } = scope;
      if (!isNew(building)) return judgeFuelSteps(needs, scope, firstDay);
      return whereDue(building, REQUIREMENT, () =>
        unlessSmall(needs.small, [holds(REQUIREMENT, burnsNoFossilFuel(building, RULE))]),
      );
    },
  );
}
