import { child } from '@baubilanz/kernel';
import { strayKeys, type Registration } from '@baubilanz/std-iso/internal';
import { enevWorksInputs } from './inputs.js';
import { smallExtensionWithGenerator } from './sizes.js';
import { eastAndWest } from './small-area.js';

export const worksRegistration: Registration = {
  interpretations: [eastAndWest, smallExtensionWithGenerator],
  validate: [
    {
      name: 'std-enev/works',
      run: (faults, { building }) => [
        ...faults,
        ...strayKeys(child(enevWorksInputs(building), 'separateParts'), () =>
          building.surfaces.map(({ data }) => data.id),
        ),
      ],
    },
  ],
};
