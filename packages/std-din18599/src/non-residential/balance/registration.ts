import type { Registration } from '@baubilanz/std-iso/internal';
import { conditionedArea, fanEnergy, zonedTotals } from '../totals.js';
import { balancesOfZones, envelopeLosses } from './balances.js';
import { blindActivations } from './blinds.js';
import { DESIGN_TABLES } from './loads.js';
import { operationFaults, reducedHeating } from './temperatures.js';

export const balanceRegistration: Registration = {
  provides: [
    ...[reducedHeating, blindActivations, ...Object.values(DESIGN_TABLES)],
    ...[envelopeLosses, balancesOfZones, conditionedArea, fanEnergy, zonedTotals],
  ],
  validate: [{ name: 'din18599.zones', run: (faults, { building }) => [...faults, ...operationFaults(building)] }],
};
