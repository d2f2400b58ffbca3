import { atMost, because, check, message, notApplicable, ofReference, type Binding } from '@baubilanz/kernel';
import { specificTransmissionLoss, unlessAddedRoomsAlone } from '@baubilanz/std-de/internal';
import { elements, referenceArea } from '@baubilanz/std-iso/internal';
import type { Law } from '../law.js';
import { primaryEnergyUnder, referenceShares, transmissionUnder } from './limits.js';

const envelopeOnly = message('info', 'not-applicable', () => ({
  en: 'An extension of a dwelling has a limit for its envelope only.',
  de: 'Für die Erweiterung eines Wohngebäudes gilt nur eine Anforderung an die Hülle.',
}));

export function extensionCheck(law: Law): Binding {
  const energy = primaryEnergyUnder(`${law.extension} (1)`);
  const envelope = transmissionUnder(`${law.extension} (1)`);
  return check(
    'geg.extension',
    {
      loss: specificTransmissionLoss,
      referenceLoss: ofReference(specificTransmissionLoss),
      area: referenceArea,
      shares: referenceShares,
      elements,
    },
    (needs, scope) => {
      if (scope.building.project.data?.kind !== 'extension') return [];
      const limit =
        unlessAddedRoomsAlone(needs.elements, scope) ??
        because(envelope.limit(needs.shares.rows['transmission, extension'], needs.referenceLoss), needs.area);
      return [
        notApplicable(energy.requirement, envelopeOnly('project.kind')),
        atMost(envelope.requirement, needs.loss, limit),
      ];
    },
  );
}
