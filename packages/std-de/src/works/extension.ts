import { gap, message, type Quantity, type Scope } from '@baubilanz/kernel';
import { losesHeat, type Element } from '@baubilanz/std-iso/internal';
import { isRenewed } from './components/measures.js';

const addedRooms = message('info', 'extension-alone', () => ({
  en: 'The document is taken to describe the added rooms alone.',
  de: 'Es wird angenommen, dass das Dokument nur die hinzukommenden Räume beschreibt.',
}));
const mixed = message('warning', 'not-covered', () => ({
  en: 'Only some elements are marked as renewed. Describe the added rooms alone, with `boundary: heated` towards the old building.',
  de: 'Nur ein Teil der Bauteile ist als erneuert gekennzeichnet. Beschreiben Sie nur die hinzukommenden Räume, mit `boundary: heated` zum Bestand.',
}));

/** An extension is judged by itself. Returns a gap where the document seems to hold the old building too. */
export function unlessAddedRoomsAlone(elements: readonly Element[], scope: Scope): Quantity<never> | undefined {
  scope.report(addedRooms('project.kind'));
  const opaque = elements.filter((element) => losesHeat(element) && !element.opening);
  return opaque.some(isRenewed) && !opaque.every(isRenewed) ? gap(mixed('surfaces')) : undefined;
}
