import { cite, fixed, table, type Binding } from '@baubilanz/kernel';
import { UNDERCUT, undercuts } from '../../checks/components.js';
import {
  F_GEE_LIMIT,
  fGeeLimits,
  HWB_LINE,
  hwbLines,
  KB_LIMIT,
  kbStarLimits,
  secondStage,
  type FactorRow,
  type Line,
  type LineRow,
} from '../../checks/energy-limits.js';
import { uLimits } from '../../checks/u-value-table.js';

// We do not have this edition's text. Marked figures come from certificates, a software vendor's notes and the
// subsidy agreement between the federation and the states.
export const limits2015: Binding[] = [
  fixed(secondStage, '2017-01-01'),
  table<LineRow, Line | null>(
    hwbLines.id,
    HWB_LINE,
    {
      'first new eeb': [16, 3, 54.4],
      'first new fGee': cite<Line>([16, 3, 54.4], 'secondary'),
      'first renovation eeb': null,
      'first renovation fGee': null,
      'second new eeb': [14, 3, 47.6],
      'second new fGee': cite<Line>([16, 3], 'reproduced'),
      'second renovation eeb': cite<Line>([21, 2.5], 'secondary'),
      'second renovation fGee': cite<Line>([25, 2.5], 'secondary'),
    },
    'limit',
  ),
  table<FactorRow, number | null>(
    fGeeLimits.id,
    { ...F_GEE_LIMIT, evidence: 'secondary' },
    { 'first new': 0.9, 'first renovation': null, 'second new': 0.85, 'second renovation': 1.05 },
    'limit',
  ),
  table(kbStarLimits.id, KB_LIMIT, { new: 1, renovation: 2 }, 'limit'),
  table(undercuts.id, UNDERCUT, { first: 0.06, second: cite(0.12, 'secondary') }, 'limit'),
  uLimits.amend({ 'wall, other-unit': cite(0.9, 'secondary', 'OIB-RL 6:2015') }),
];
