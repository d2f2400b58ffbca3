import { child, type Building, type Notice } from '@baubilanz/kernel';
import { strayKeys, type Registration } from '@baubilanz/std-iso/internal';
import { worksInputs } from './inputs.js';

function strayIds(building: Building): Notice[] {
  const inputs = worksInputs(building);
  return [
    ...strayKeys(child(inputs, 'measures'), () =>
      building.surfaces.flatMap((surface) => [surface, ...surface.openings].map(({ data }) => data.id)),
    ),
    ...strayKeys(child(inputs, 'installedOn'), () => building.systems.data?.generators?.map(({ id }) => id) ?? []),
  ];
}

export const worksRegistration: Registration = {
  validate: [{ name: 'std-de/works', run: (faults, { building }) => [...faults, ...strayIds(building)] }],
};
