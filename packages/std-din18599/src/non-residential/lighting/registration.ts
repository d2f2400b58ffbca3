import type { Registration } from '@baubilanz/std-iso/internal';
import { LIGHTING_TABLES, lightingOfZones } from './electricity.js';
import { lightingFaults } from './validation.js';

export const lightingRegistration: Registration = {
  provides: [...Object.values(LIGHTING_TABLES), lightingOfZones],
  validate: [{ name: 'din18599.lighting', run: (faults, { building }) => [...faults, ...lightingFaults(building)] }],
};
