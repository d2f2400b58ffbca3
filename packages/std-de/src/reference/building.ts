import {
  provide,
  referenceBuilding,
  token,
  type BuildingDocument,
  type Quantity,
  type Scope,
  type SurfaceData,
  type Token,
} from '@baubilanz/kernel';
import { elements } from '@baubilanz/std-iso/internal';
import { PACK } from '../inputs.js';
import { glazedFractions, toReferenceSurface, type ReferenceEnvelope } from './envelope.js';

export interface ReferenceDesign {
  readonly clause: string;
  readonly envelope: ReferenceEnvelope;
  readonly n50: number;
  /** Inputs under `standards` that the design settles, by pack. An undefined one is not copied from the real building. */
  readonly standards?: Readonly<Record<string, Readonly<Record<string, unknown>>>>;
}

/** The envelope that an edition prescribes. */
export const referenceDesign: Token<ReferenceDesign> = token('de.referenceDesign', 'reference-building');
/** The plant that an edition prescribes for this building. */
export const referencePlant: Token<Quantity<NonNullable<BuildingDocument['systems']>>> = token(
  'de.referencePlant',
  'reference-building',
);

/** The reference building derives its own temperature factors, and has neither the real bridges nor the real generators. */
function withoutOwnFactors(standards: BuildingDocument['standards']): BuildingDocument['standards'] {
  if (!standards) return standards;
  const { [PACK]: own, enev: law } = standards;
  return {
    ...standards,
    ...(own && { [PACK]: { shading: own.shading, publicBuilding: own.publicBuilding } }),
    ...(law && { enev: { ...law, renewableHeat: undefined } }),
  };
}

function withPrescribed(
  own: BuildingDocument['standards'],
  byPack: ReferenceDesign['standards'],
): BuildingDocument['standards'] {
  if (!byPack) return own;
  const standards = { ...own };
  for (const [pack, prescribed] of Object.entries(byPack)) {
    const inputs = Object.entries({ ...(own?.[pack] as object | undefined), ...prescribed });
    standards[pack] = Object.fromEntries(inputs.filter(([, value]) => value !== undefined));
  }
  return standards;
}

interface Prescribed extends Pick<ReferenceDesign, 'n50' | 'standards'>, Pick<BuildingDocument, 'systems'> {
  readonly surfaces: SurfaceData[];
  readonly thermalBridges: NonNullable<BuildingDocument['building']>['thermalBridges'];
}

/** The same geometry and orientation in the prescribed design; what that leaves open is copied. */
export function referenceDocument(scope: Scope, prescribed: Prescribed): BuildingDocument {
  const { surfaces, thermalBridges, n50, systems } = prescribed;
  const { name, project, site, building, zones, constructions, materials, interpretations, standards } =
    scope.building.data;
  const layered = surfaces.some(({ construction }) => construction !== undefined);
  return {
    format: 1,
    name,
    project,
    site:
      site.country === scope.country ? site : { country: scope.country, latitude: site.latitude, ground: site.ground },
    building: { ...building, airtightness: { tested: true, n50 }, thermalBridges },
    zones,
    constructions: layered ? constructions : undefined,
    ...(layered && materials && { materials }),
    surfaces,
    systems,
    interpretations,
    standards: withPrescribed(withoutOwnFactors(standards), prescribed.standards),
  };
}

export const germanReferenceBuilding = provide(
  referenceBuilding,
  { design: referenceDesign, plant: referencePlant, elements },
  (needs, scope) => {
    const { clause, envelope, n50, standards } = needs.design;
    const fractions = glazedFractions(needs.elements);
    return {
      clause,
      document: referenceDocument(scope, {
        surfaces: scope.building.surfaces.map(({ data }) => toReferenceSurface(data, envelope, scope, fractions)),
        thermalBridges: { surcharge: envelope.bridgeSurcharge },
        n50,
        systems: needs.plant.value,
        standards,
      }),
    };
  },
);
