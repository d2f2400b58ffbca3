import type { Binding, BuildingDocument, Scope } from '@baubilanz/kernel';
import { uncountedCooling, zonedReferenceBuilding } from '@baubilanz/std-de/internal';
import { forExtensions } from '../../works/reference.js';
import { getsNewGenerator } from '../../works/new-generator.js';

/** The category of tightness goes with `building.airtightness`. */
function asTightAs({ building, standards }: BuildingDocument, reference: BuildingDocument): BuildingDocument {
  const tightness = standards?.din18599?.tightness;
  return {
    ...reference,
    building: { ...reference.building, airtightness: building?.airtightness },
    standards: { ...reference.standards, din18599: { ...reference.standards?.din18599, tightness } },
  };
}

/** Auslegung XIV-3: bridges and tightness are the extension's, and so is the central plant unless it is renewed. */
export const withExistingPlant = forExtensions(zonedReferenceBuilding, (reference, building) => {
  const { systems, building: own, standards } = building.data;
  const [built, prescribed] = [standards?.de, reference.standards?.de];
  const keepsPlant = !getsNewGenerator(building);
  const de = {
    ...(keepsPlant && built),
    ...prescribed,
    temperatureFactors: undefined,
    thermalBridgeSurcharge: built?.thermalBridgeSurcharge,
    zoneBridgeSurcharges: built?.zoneBridgeSurcharges,
    heatingPipeShare: (keepsPlant ? built : prescribed)?.heatingPipeShare,
  };
  const generators = reference.systems?.generators?.map((generator) => ({ ...generator, renewed: true }));
  return asTightAs(building.data, {
    ...reference,
    building: { ...reference.building, thermalBridges: own?.thermalBridges },
    systems: keepsPlant
      ? { ...systems, lighting: reference.systems?.lighting, photovoltaics: undefined }
      : { ...reference.systems, generators },
    standards: { ...reference.standards, de },
  });
});

/** By Auslegung XIV-3 Nr. 4 the table's envelope is then enough, so the half of Zeile 7 goes with that row's chiller. */
export function existingCoolingInFull(binding: Binding): Binding {
  if (binding.id !== uncountedCooling.id) return binding;
  return {
    ...binding,
    run: (needs: never, scope: Scope) =>
      scope.building.project.data?.kind === 'extension' && !getsNewGenerator(scope.building)
        ? new Map()
        : binding.run(needs, scope),
  };
}

/** § 9 (5) Satz 4. A tested extension is tight enough for the table's category to stand. */
export const withOwnTightness = forExtensions(zonedReferenceBuilding, (reference, { data }) =>
  data.building?.airtightness?.tested ? reference : asTightAs(data, reference),
);
