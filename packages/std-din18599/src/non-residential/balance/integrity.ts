import { child, message, type Building, type Notice } from '@baubilanz/kernel';
import { strayKeys } from '@baubilanz/std-iso';
import { inputsOf } from '../../inputs.js';

const ownNeighbour = message('error', 'conflicting-keys', () => ({
  en: 'A zone cannot be its own neighbour. Name the zone on the other side.',
  de: 'Eine Zone kann nicht ihre eigene Nachbarin sein. Nennen Sie die Zone auf der anderen Seite.',
}));
const notHeated = message('error', 'conflicting-keys', () => ({
  en: 'That zone is not heated. Give the surface "boundary: unheated", and name no zone.',
  de: 'Diese Zone ist unbeheizt. Geben Sie der Fläche „boundary: unheated“, und nennen Sie keine Zone.',
}));

export function zoneFaults(building: Building): Notice[] {
  const { zones, unheatedZones, surfaces } = building;
  const faults = strayKeys(child(inputsOf(building), 'operation'), () => zones.map(({ data }) => data.id));
  for (const { data, path, zone } of surfaces) {
    const other = data.adjacent?.zone;
    if (other === undefined) continue;
    if (other === zone.data.id) faults.push(ownNeighbour(`${path}.adjacent.zone`));
    else if (unheatedZones.some((one) => one.data.id === other)) faults.push(notHeated(`${path}.adjacent.zone`));
  }
  for (const { data, path } of zones)
    data.airFrom?.forEach((source, index) => {
      if (source.zone === data.id) faults.push(ownNeighbour(`${path}.airFrom[${index}].zone`));
    });
  return faults;
}
