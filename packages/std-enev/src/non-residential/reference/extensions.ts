import type { Binding, Building, BuildingDocument, Scope } from '@baubilanz/kernel';
import { zonedReferenceBuilding } from '@baubilanz/std-de';
import { getsNewGenerator } from '../../works/sizes.js';

type Inputs = Record<string, unknown> | undefined;

function forExtensions(adjust: (reference: BuildingDocument, building: Building) => BuildingDocument): Binding {
  return {
    ...zonedReferenceBuilding,
    run: (needs: never, scope: Scope) => {
      const usual = zonedReferenceBuilding.run(needs, scope);
      if (scope.building.project.data?.kind !== 'extension') return usual;
      return { ...usual, document: adjust(usual.document, scope.building) };
    },
  };
}

/** Auslegung XIV-3: bridges and tightness are the extension's, and so is the central plant unless it is renewed. */
export const withExistingPlant = forExtensions((reference, building) => {
  const { systems, building: own, standards } = building.data;
  const [built, prescribed] = [standards?.de as Inputs, reference.standards?.de as Inputs];
  const keepsPlant = !getsNewGenerator(building);
  const de = {
    ...(keepsPlant && built),
    ...prescribed,
    temperatureFactors: undefined,
    thermalBridgeSurcharge: built?.thermalBridgeSurcharge,
    zoneBridgeSurcharges: built?.zoneBridgeSurcharges,
    heatingPipeShare: (keepsPlant ? built : prescribed)?.heatingPipeShare,
  };
  return {
    ...reference,
    building: { ...reference.building, airtightness: own?.airtightness, thermalBridges: own?.thermalBridges },
    systems: keepsPlant
      ? { ...systems, lighting: reference.systems?.lighting, photovoltaics: undefined }
      : reference.systems,
    standards: { ...reference.standards, de },
  };
});

/** § 9 (5) Satz 4. A tested extension is tight enough for the table's category to stand. */
export const withOwnTightness = forExtensions((reference, { data }) => {
  const airtightness = data.building?.airtightness;
  return airtightness?.tested ? reference : { ...reference, building: { ...reference.building, airtightness } };
});
