import { provide, referenceBuilding } from '@baubilanz/kernel';
import { PACK } from '../../pack.js';
import { referenceDocument, referencePlant } from '../../reference/building.js';
import { zonedDesign } from './design.js';
import { zonedEnvelope } from './envelope.js';
import { prescribedPauses } from './pauses.js';

/** Where a part cannot be made for want of input, the limit is undetermined and says why. */
export const zonedReferenceBuilding = provide(
  referenceBuilding,
  { design: zonedDesign, envelope: zonedEnvelope, plant: referencePlant, pauses: prescribedPauses },
  ({ design, envelope: { value: envelope }, plant: { value: systems }, pauses }, scope) => ({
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
      // A passed test stands for category I of DIN V 18599-2, whatever its n50.
      n50: systems?.ventilation?.length ? 1 : 2,
      systems,
      standards: {
        din18599: { automation: undefined, tightness: undefined, operation: pauses.value },
        [PACK]: { zoneBridgeSurcharges: envelope?.zoneBridgeSurcharges },
      },
    }),
  }),
);
