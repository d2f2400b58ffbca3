import type {
  BuildingDocument,
  ChillerData,
  ConstructionData,
  CoolingData,
  GeneratorData,
  HeatingData,
  HotWaterData,
  LightingData,
  OpeningData,
  PhotovoltaicsData,
  SurfaceData,
  VentilationData,
  ZoneData,
} from '../document/schema.js';
import type { ComponentDocument } from '../document/component.js';
import { frozen, lookUp } from './edges.js';
import { deepFreeze } from './freeze.js';
import { child, items, placedIn, type Assumed, type Part } from './part.js';
import { roomGraph, type Room } from './rooms.js';

export interface Surface extends Part<SurfaceData> {
  readonly zone: Part<ZoneData>;
  readonly construction: Part<ConstructionData> | undefined;
  readonly openings: readonly Part<OpeningData>[];
  /** Degrees from the horizontal, with the default of its kind filled in. */
  readonly tilt: number;
}

/** A heating circuit or hot-water network with the generators that feed it. */
export interface Network<Data> extends Part<Data> {
  readonly generators: readonly Part<GeneratorData>[];
}

/** The validated document, frozen, with its ids resolved to edges. `data` is the document itself. */
export interface Building extends Part<BuildingDocument> {
  /** Set where the graph stands for one component, and not for a building. */
  readonly component?: Part<ComponentDocument>;
  /** Set where the graph stands for a part of a building: the whole, into which its paths point. */
  readonly partOf?: BuildingDocument;
  readonly project: Part<BuildingDocument['project']>;
  readonly site: Part<BuildingDocument['site']>;
  /** The document's `building` block. */
  readonly whole: Part<BuildingDocument['building']>;
  /** Those inside the thermal envelope. */
  readonly zones: readonly Part<ZoneData>[];
  readonly unheatedZones: readonly Part<ZoneData>[];
  readonly surfaces: readonly Surface[];
  readonly rooms: readonly Room[];
  readonly systems: Part<BuildingDocument['systems']>;
  readonly heating: readonly Network<HeatingData>[];
  readonly hotWater: readonly Network<HotWaterData>[];
  readonly ventilation: readonly Part<VentilationData>[];
  readonly cooling: readonly Part<CoolingData>[];
  readonly chillers: readonly Part<ChillerData>[];
  readonly lighting: readonly Part<LightingData>[];
  readonly photovoltaics: readonly Part<PhotovoltaicsData>[];
}

/** Builds the graph of a valid document, which it freezes. */
export function buildGraph(
  document: BuildingDocument,
  prescribedBy?: string,
  assumed?: Assumed,
  partOf?: BuildingDocument,
): Building {
  const root: Part<BuildingDocument> = { data: deepFreeze(document), path: '', prescribedBy, assumed };
  const entries = <Item extends { readonly id: string }>(
    list: Part<readonly Item[] | undefined>,
  ): readonly Part<Item>[] => (partOf ? placedIn(partOf, list) : items(list));
  const systems = Object.freeze(child(root, 'systems'));
  const zones = frozen(entries(child(root, 'zones')));
  const zoneById = lookUp(zones);
  const zoneNamed = (id: string | undefined): Part<ZoneData> => zoneById(id ?? document.zones?.[0]?.id ?? '');
  const constructionNamed = lookUp(frozen(entries(child(root, 'constructions'))));
  const generatorNamed = lookUp(frozen(entries(child(systems, 'generators'))));

  const toSurface = (part: Part<SurfaceData>): Surface => {
    const { data, path } = part;
    return {
      data,
      path,
      prescribedBy,
      assumed,
      zone: zoneNamed(data.zone),
      construction: data.construction === undefined ? undefined : constructionNamed(data.construction),
      openings: frozen(items(child(part, 'openings'))),
      tilt: data.tilt ?? (data.kind === 'wall' ? 90 : 0),
    };
  };
  const toNetwork = <Data extends { generators: string[] }>({ data, path }: Part<Data>): Network<Data> => ({
    data,
    path,
    prescribedBy,
    assumed,
    generators: Object.freeze(data.generators.map(generatorNamed)),
  });
  const surfaces = frozen(entries(child(root, 'surfaces')).map(toSurface));

  return Object.freeze({
    data: document,
    path: '',
    prescribedBy,
    assumed,
    partOf,
    project: Object.freeze(child(root, 'project')),
    site: Object.freeze(child(root, 'site')),
    whole: Object.freeze(child(root, 'building')),
    zones: frozen(zones.filter(({ data }) => data.heated !== false)),
    unheatedZones: frozen(zones.filter(({ data }) => data.heated === false)),
    surfaces,
    rooms: roomGraph(entries(child(root, 'rooms')), surfaces, zoneNamed, constructionNamed),
    systems,
    heating: frozen(entries(child(systems, 'heating')).map(toNetwork)),
    hotWater: frozen(entries(child(systems, 'hotWater')).map(toNetwork)),
    ventilation: frozen(entries(child(systems, 'ventilation'))),
    cooling: frozen(entries(child(systems, 'cooling'))),
    chillers: frozen(entries(child(systems, 'chillers'))),
    lighting: frozen(entries(child(systems, 'lighting'))),
    photovoltaics: frozen(entries(child(systems, 'photovoltaics'))),
  });
}

/** What the document holds under `standards.<pack>`, already checked by the schema that the pack registered. */
export function packInputs<Inputs>({ data, prescribedBy, assumed }: Building, pack: string): Part<Inputs | undefined> {
  return { data: data.standards?.[pack] as Inputs | undefined, path: `standards.${pack}`, prescribedBy, assumed };
}
