import type { Registration } from '@baubilanz/std-iso/internal';
import { componentMinimum, minimumCheck, minimumFigures } from './component.js';
import { minimumFaults } from './faults.js';
import { mouldCriterion } from './mould.js';
import { lightPartitions } from './resistance.js';
import { lowHeatedNeighbour } from './rows.js';
import { minimumSetting } from './setting.js';
import { minimumTables } from './tables.js';

export const minimumRegistration: Registration = {
  provides: [...minimumTables, minimumSetting],
  components: [componentMinimum, minimumFigures, minimumCheck],
  interpretations: [mouldCriterion, lowHeatedNeighbour, lightPartitions],
  validate: [
    {
      name: 'din4108.minimum',
      run: (faults, { building }) => {
        const own = minimumFaults(building.surfaces);
        return own.length === 0 ? faults : [...faults, ...own];
      },
    },
  ],
};
