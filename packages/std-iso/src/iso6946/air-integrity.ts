import { child, items, type Notice, type Tap } from '@baubilanz/kernel';
import { ventFault } from './ventilated.js';

export const airLayerIntegrity: Tap<readonly Notice[]> = {
  name: 'std-iso/air-layers',
  run: (faults, { building }) => {
    const own = items(child(building, 'constructions'))
      .flatMap((construction) => items(child(construction, 'layers')))
      .flatMap((layer) => ventFault(layer) ?? []);
    return own.length === 0 ? faults : [...faults, ...own];
  },
};
