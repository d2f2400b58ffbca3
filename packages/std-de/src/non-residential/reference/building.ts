import { provide, referenceBuilding } from '@baubilanz/kernel';
import { tightnessCategories } from '@baubilanz/std-din18599/internal';
import { airVolume, envelopeArea } from '@baubilanz/std-iso/internal';
import { PACK } from '../../pack.js';
import { referenceDocument, referencePlant } from '../../reference/building.js';
import { zonedDesign } from './design.js';
import { zonedEnvelope } from './envelope.js';
import { prescribedPauses } from './pauses.js';

/** 1/h. The method gives a reference building its category itself; this serves the document when it is checked alone. */
function leakageOf([n50, q50]: readonly [number, number] = [1, 1], volume = 0, area = 0): number {
  return volume > 1500 ? (q50 * area) / volume : n50;
}

/** Where a part cannot be made for want of input, the limit is undetermined and says why. */
export const zonedReferenceBuilding = provide(
  referenceBuilding,
  {
    design: zonedDesign,
    envelope: zonedEnvelope,
    plant: referencePlant,
    pauses: prescribedPauses,
    tightnessCategories,
    airVolume,
    envelopeArea,
  },
  ({ design, envelope: { value: envelope }, plant: { value: systems }, pauses, ...needs }, scope) => ({
    clause: design.clause,
    document: referenceDocument(scope, {
      surfaces:
        envelope?.surfaces ??
        scope.building.surfaces.map(({ data }) => ({
          ...data,
          u: undefined,
          construction: undefined,
          adjacent: data.adjacent && { ...data.adjacent, roof: undefined },
        })),
      thermalBridges: { surcharge: envelope?.surcharge },
      n50: leakageOf(
        needs.tightnessCategories.rows[systems?.ventilation?.length ? 'I, with fans' : 'I'].value,
        needs.airVolume.value,
        needs.envelopeArea.value,
      ),
      systems,
      standards: {
        din18599: { automation: undefined, tightness: undefined, operation: pauses.value },
        [PACK]: {
          zoneBridgeSurcharges: envelope?.zoneBridgeSurcharges,
          // The method takes every window to have glare protection.
          shadedDaylightSupply: 0.15,
          heatingPipeShare: design.heatingPipeShare,
        },
      },
    }),
  }),
);
