import { branch, check, gap, holds, message } from '@baubilanz/kernel';
import { Clause, duty, isNew, isPublic, whereDue } from '@baubilanz/std-de/internal';
import { burnsNoFossilFuel, NO_FOSSIL_FUEL } from '../../duties/heat/zero-emission.js';

const RENOVATION = duty(
  'publicRenewableHeat',
  new Clause('GEG 2020 §§ 52 bis 56'),
  'Renewable heat in a public building',
  'Erneuerbare Wärme im öffentlichen Gebäude',
);

const thorough = message('info', 'not-assessed', () => ({
  en: 'A public building that gets a new boiler and work on over 20 % of its envelope within two years needs a share of renewable heat. That needs a proof of its own.',
  de: 'Ein öffentliches Gebäude, das binnen zwei Jahren einen neuen Kessel erhält und zu über 20 % der Hülle renoviert wird, braucht einen Anteil erneuerbarer Wärme. Das ist gesondert nachzuweisen.',
}));

export const publicRenovationCheck = check('geg.publicRenovation', {}, (_, { building }) => {
  const ofAuthority = isPublic(building);
  if (building.project.data?.kind !== 'renovation' || ofAuthority.value === false) return [];
  return [
    holds(
      RENOVATION,
      branch(ofAuthority, () => gap(thorough('project.kind'))),
    ),
  ];
});

const RULE = new Clause('GModG 2028 § 10a (2) Nr. 3');
const ZERO_EMISSION = duty('zeroEmission', RULE, ...NO_FOSSIL_FUEL);

/** Two years before all others, a new public building burns no fossil fuel. */
export const publicZeroEmissionCheck = check('geg.publicZeroEmission', {}, (_, { building }) => {
  const ofAuthority = isPublic(building);
  if (!isNew(building) || ofAuthority.value === false) return [];
  return whereDue(building, ZERO_EMISSION, () => [
    holds(ZERO_EMISSION, RULE.any(burnsNoFossilFuel(building, RULE), RULE.not(ofAuthority))),
  ]);
});
