import { check, child, formula, given, holds, type Binding, type Building, type Quantity } from '@baubilanz/kernel';
import { elements, losesHeat } from '@baubilanz/std-iso';
import { dutyInputs } from '../inputs.js';
import type { Clause } from '../logic.js';
import { duty, isNew, ownersHouse, whereDue } from '../occasion.js';

const HEAVY = 0.9;
const LIGHT = 1.75;

/** Between the least resistances of a heavy and of a light ceiling, only the document can tell. */
function hasMinimum(building: Building, u: Quantity, standard: Clause): Quantity<boolean> {
  const resistance = formula(
    standard.define('Thermal resistance', 'Wärmedurchlasswiderstand', '1/U − 0.10 − 0.10', 'm²·K/W'),
    (value: number) => 1 / value - 0.2,
  )(u);
  const stated = given(child(dutyInputs(building), 'topCeiling'), 'meetsMinimum');
  return standard.all(
    standard.atLeast(resistance, HEAVY),
    stated.value === undefined ? standard.any(standard.atLeast(resistance, LIGHT), stated) : stated,
  );
}

/** A top ceiling without the minimum insulation of `standard` has to be insulated. */
export function topCeilingCheck(rule: Clause, standard: Clause): Binding {
  const requirement = duty('topCeiling', rule, 'Top ceiling', 'Oberste Geschossdecke');
  const bareRoof = rule.ourReading.fixes('The roof is taken as uninsulated', 'Das Dach gilt als ungedämmt', false);
  return check('geg.topCeiling', { elements }, (needs, { building }) => {
    const ceilings = needs.elements
      .filter(losesHeat)
      .filter(({ opening, surface: { data } }) => !opening && data.kind === 'ceiling' && data.boundary === 'attic');
    if (isNew(building) || ceilings.length === 0) return [];
    return whereDue(building, requirement, () =>
      ceilings.map(({ id, u }) => {
        const met = rule.any(
          rule.at('(1)').atMost(u, 0.24),
          hasMinimum(building, u, standard),
          given(child(dutyInputs(building), 'topCeiling'), 'roofInsulated', bareRoof),
          ownersHouse(building, rule.at('(3)'), 'ownerSince2002'),
        );
        return holds(requirement, met, id);
      }),
    );
  });
}
