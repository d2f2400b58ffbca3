import { formula, type Quantity, type Scope } from '@baubilanz/kernel';
import { CURRENT } from '../definitions.js';
import { listedIn, type CurrentTables } from './current-method.js';
import type { Glass } from './setting.js';
import { shadingRule, type ListedFactor } from './shading.js';
import type { ByGlass } from './tables.js';

const shadingOf = shadingRule(CURRENT);
const weakest = formula(
  CURRENT('table 7')('F_C', 'Reduction factor', 'Abminderungsfaktor', 'the largest, where the panes are not stated'),
  (row: ByGlass) => Math.max(...row),
);

/** F_C of an opening's blind for an energy balance: as declared, from its optics, or else from table 7. */
export function blindFactor(glass: Glass, table: CurrentTables['reductionFactors'], scope: Scope): Quantity {
  const listed: ListedFactor = (kind, opening) => {
    const factor = listedIn(table)(kind, opening);
    return factor.value === undefined && opening.data.g !== undefined ? weakest(table.at(kind)) : factor;
  };
  return shadingOf(glass, listed, scope).factor;
}
