import { fixed, type Binding } from '@baubilanz/kernel';
import { referenceDesign } from '@baubilanz/std-de/internal';
import type { Law } from '../law.js';

/** Tabelle 1 Zeilen 1 bis 4, which 2014 left as they were. A reference opening has no blind. */
export function design({ annex }: Law): Binding {
  return fixed(referenceDesign, {
    clause: `${annex} Tabelle 1`,
    envelope: {
      wall: 0.28,
      sheltered: 0.35,
      roof: 0.2,
      window: { u: 1.3, g: 0.6 },
      roofWindow: { u: 1.4, g: 0.6 },
      dome: { u: 2.7, g: 0.64 },
      door: 1.8,
      bridgeSurcharge: 0.05,
    },
    // Zeile 3 asks for a passed test, or for category I of DIN V 18599-2, which is this with a ventilation plant.
    n50: 1,
  });
}
