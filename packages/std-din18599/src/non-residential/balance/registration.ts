import type { Registration } from '@baubilanz/std-iso';
import { conditionedArea, fanEnergy, zonedTotals } from '../totals.js';
import { balancesOfZones, envelopeLosses } from './balances.js';
import { blindActivations } from './blinds.js';
import { zoneFaults } from './integrity.js';
import { DESIGN_TABLES } from './loads.js';
import { reducedHeating } from './temperatures.js';

export const balanceRegistration: Registration = {
  provides: [
    ...[reducedHeating, blindActivations, ...Object.values(DESIGN_TABLES)],
    ...[envelopeLosses, balancesOfZones, conditionedArea, fanEnergy, zonedTotals],
  ],
  validate: [{ name: 'din18599.zones', run: (faults, { building }) => [...faults, ...zoneFaults(building)] }],
};
