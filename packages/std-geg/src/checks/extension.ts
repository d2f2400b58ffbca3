import { atMost, because, check, gap, message, notApplicable, ofReference, type Binding } from '@baubilanz/kernel';
import { specificTransmissionLoss } from '@baubilanz/std-de';
import { elements, losesHeat, referenceArea } from '@baubilanz/std-iso';
import type { Law } from '../law.js';
import { isRenewed } from './alteration.js';
import { primaryEnergyUnder, referenceShares, transmissionUnder } from './limits.js';

const envelopeOnly = message('info', 'not-applicable', () => ({
  en: 'An extension of a dwelling has a limit for its envelope only.',
  de: 'Für die Erweiterung eines Wohngebäudes gilt nur eine Anforderung an die Hülle.',
}));
const addedRooms = message('info', 'extension-alone', () => ({
  en: 'The document is taken to describe the added rooms alone.',
  de: 'Es wird angenommen, dass das Dokument nur die hinzukommenden Räume beschreibt.',
}));
const mixed = message('warning', 'not-covered', () => ({
  en: 'Only some elements are marked as renewed. Describe the added rooms alone, with `boundary: heated` towards the old building.',
  de: 'Nur ein Teil der Bauteile ist als erneuert gekennzeichnet. Beschreiben Sie nur die hinzukommenden Räume, mit `boundary: heated` zum Bestand.',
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
      scope.report(addedRooms('project.kind'));
      const opaque = needs.elements.filter((element) => losesHeat(element) && !element.opening);
      const limit =
        opaque.some(isRenewed) && !opaque.every(isRenewed)
          ? gap(mixed('surfaces'))
          : because(envelope.limit(needs.shares.rows['transmission, extension'], needs.referenceLoss), needs.area);
      return [
        notApplicable(energy.requirement, envelopeOnly('project.kind')),
        atMost(envelope.requirement, needs.loss, limit),
      ];
    },
  );
}
