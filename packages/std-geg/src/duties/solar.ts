import { because, check, holds, type Building, type Quantity, type Requirement } from '@baubilanz/kernel';
import {
  collectorsAmong,
  Clause,
  duty,
  generatorsOf,
  isNew,
  undescribedPlant,
  whereDue,
} from '@baubilanz/std-de/internal';
import { referenceArea } from '@baubilanz/std-iso/internal';

const RULE = new Clause('GModG 2027 § 106 (2) Nr. 4 a');

export const solarRequirement = (rule: Clause): Requirement =>
  duty('solarDuty', rule, 'Solar plant', 'Solarenergieanlage');

export function hasSolarPlant(building: Building, rule: Clause): Quantity<boolean> {
  const plants = building.photovoltaics.length + collectorsAmong(generatorsOf(building)).length;
  const present = rule.fixes('The building has a solar plant', 'Das Gebäude hat eine Solaranlage', plants > 0);
  return rule.any(present, ...undescribedPlant(building));
}

const REQUIREMENT = solarRequirement(RULE);

/** The text asks for a solar plant on a new dwelling, and names neither a kind nor a size. */
export const solarDutyCheck = check('geg.solarDuty', { referenceArea }, (needs, { building }) =>
  whereDue(building, REQUIREMENT, () => {
    if (!isNew(building)) return [];
    // The area tells whether this is a dwelling at all.
    return [holds(REQUIREMENT, because(hasSolarPlant(building, RULE), needs.referenceArea))];
  }),
);
