import type { Registration } from '@baubilanz/std-iso/internal';
import { useAutomation } from './automation.js';
import { carParks, noServingUses } from './rules.js';
import { zonesInUse } from './used-zones.js';
import { useFaults } from './validation.js';
import { PROFILE_TABLES } from './zone-profile.js';

export const useRegistration: Registration = {
  provides: [...Object.values(PROFILE_TABLES), useAutomation, carParks, noServingUses, zonesInUse],
  validate: [{ name: 'din18599.uses', run: (faults, { building }) => [...faults, ...useFaults(building)] }],
};
