import { fixed, type Binding } from '@baubilanz/kernel';
import { referenceDesign } from '@baubilanz/std-de/internal';
import type { Law } from '../law.js';

/** Anlage 1 Nr. 1 to 5 and 10, which no edition has changed. A reference opening has no blind. */
export function design({ name }: Law): Binding {
  return fixed(referenceDesign, {
    clause: `${name} Anlage 1`,
    envelope: {
      wall: 0.28,
      sheltered: 0.35,
      roof: 0.2,
      window: { u: 1.3, g: 0.6 },
      roofWindow: { u: 1.4, g: 0.6 },
      glassRoof: { u: 1.4, g: 0.6 },
      dome: { u: 2.7, g: 0.64 },
      door: 1.8,
      bridgeSurcharge: 0.05,
    },
    // Nr. 4 asks for category I of DIN V 18599-2, which is this with a ventilation plant.
    n50: 1,
    // Class C is the method's default, and category I follows from the test.
    standards: { din18599: { automation: undefined, tightness: undefined } },
  });
}
