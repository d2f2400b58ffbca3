import type { Binding, Building, BuildingDocument, ReferenceBuilding, Scope } from '@baubilanz/kernel';
import { germanReferenceBuilding } from '@baubilanz/std-de/internal';
import { getsNewGenerator } from './new-generator.js';

type Adjust = (reference: BuildingDocument, building: Building) => BuildingDocument;

/** The reference building of `base`, adjusted where the project is an extension. */
export function forExtensions(base: Binding<ReferenceBuilding>, adjust: Adjust): Binding<ReferenceBuilding> {
  return {
    ...base,
    run: (needs: never, scope: Scope) => {
      const usual = base.run(needs, scope);
      if (scope.building.project.data?.kind !== 'extension') return usual;
      return { ...usual, document: adjust(usual.document, scope.building) };
    },
  };
}

/** Auslegung XIV-3: the reference has the extension's bridges and tightness, and the plant unless that is renewed. */
export const referenceWithExistingPlant = forExtensions(germanReferenceBuilding, (reference, building) => {
  const { systems, building: own, standards } = building.data;
  const { airtightness, thermalBridges } = own ?? {};
  const { thermalBridgeSurcharge } = standards?.de ?? {};
  const keepsPlant = !getsNewGenerator(building);
  const de = { ...(keepsPlant ? standards?.de : {}), temperatureFactors: undefined };
  return {
    ...reference,
    building: { ...reference.building, airtightness, thermalBridges },
    systems: keepsPlant ? systems : reference.systems,
    standards: {
      ...reference.standards,
      ...(keepsPlant && standards),
      de: { ...reference.standards?.de, ...de, thermalBridgeSurcharge },
    },
  };
});

/** § 9 (5) Satz 4: the reference may be as leaky as the extension, which matters only where that is the leakier. */
export const referenceWithOwnTightness = forExtensions(germanReferenceBuilding, (reference, { data }) => {
  const airtightness = data.building?.airtightness;
  const asTight =
    airtightness?.tested && (airtightness.n50 ?? Infinity) <= (reference.building?.airtightness?.n50 ?? 0);
  return asTight ? reference : { ...reference, building: { ...reference.building, airtightness } };
});
