import type { Registration } from '@baubilanz/std-iso/internal';
import { airCharacteristic } from './characteristic.js';
import { airOutlets } from './flows.js';
import { ventilationFaults } from './notices.js';
import { outdoorStates } from './outdoor-states.js';
import { airDrives, ductLosses, fanDefaults, steamEfforts } from './plant.js';
import { airProcesses } from './process.js';
import { supplyAir } from './supply-air.js';
import { treatedAir } from './treatment.js';
import { airVariants } from './variants.js';

export const airHandlingRegistration: Registration = {
  provides: [
    ...[airVariants, outdoorStates, airProcesses, fanDefaults, airDrives, steamEfforts, ductLosses],
    ...[airOutlets, supplyAir, airCharacteristic, treatedAir],
  ],
  validate: [
    { name: 'din18599.ventilation', run: (faults, { building }) => [...faults, ...ventilationFaults(building)] },
  ],
};
