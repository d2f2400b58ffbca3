import {
  serving,
  type Building,
  type BuildingDocument,
  type Part,
  type SurfaceData,
  type ZoneData,
} from '@baubilanz/kernel';
import { withOwnInputs } from './part-inputs.js';
import { withSharesOfDwellings } from './part-shares.js';

type Systems = NonNullable<BuildingDocument['systems']>;

const USUAL_NET_SHARE = 0.8;
const AREA_BY_VOLUME = 0.32;

/** m², near enough to tell the main use and to share out plant. */
function roughNetArea({ netFloorArea, livingArea, grossFloorArea, grossVolume = 0 }: ZoneData): number {
  return (
    netFloorArea ??
    livingArea ??
    (grossFloorArea === undefined ? AREA_BY_VOLUME * grossVolume : USUAL_NET_SHARE * grossFloorArea)
  );
}

export function roughAreaOf(zones: readonly ZoneData[]): number {
  return zones.reduce((sum, zone) => sum + (zone.heated === false ? 0 : roughNetArea(zone)), 0);
}

const MIRRORED = { wall: 'wall', floor: 'ceiling', ceiling: 'floor', roof: 'floor' } as const;

/** °C of a zone that states none. */
type UsualTemperature = (zone: ZoneData) => number | undefined;

/** A partition belongs to both parts. It loses heat only from a normally heated zone to a cooler one. */
function surfacesOf(
  { surfaces, data }: Building,
  own: ReadonlyMap<string, ZoneData>,
  usual?: UsualTemperature,
): SurfaceData[] {
  const isLow = (zone: ZoneData): boolean =>
    zone.use !== 'residential' && (zone.temperature ?? usual?.(zone) ?? 20) < 19;
  const all = new Map(data.zones?.map((zone) => [zone.id, zone]));
  return surfaces.flatMap(({ data: surface, zone: { data: near } }): SurfaceData[] => {
    const far = all.get(surface.adjacent?.zone ?? '');
    if (!far || own.has(far.id) === own.has(near.id)) return own.has(near.id) ? [surface] : [];
    const [inside, beyond] = own.has(near.id) ? [near, far] : [far, near];
    if (inside.heated === false) return [];
    return [
      {
        ...surface,
        zone: inside.id,
        kind: inside === near ? surface.kind : MIRRORED[surface.kind],
        boundary: beyond.heated === false ? 'unheated' : isLow(beyond) && !isLow(inside) ? 'low-heated' : 'heated',
        adjacent: { ...surface.adjacent, zone: undefined },
      },
    ];
  });
}

function scaled<Data extends object>(data: Data, share: number, ...keys: (keyof Data)[]): Data {
  if (share === 1) return data;
  const sizes = keys.flatMap((key) => (typeof data[key] === 'number' ? [[key, data[key] * share] as const] : []));
  return { ...data, ...Object.fromEntries(sizes) };
}

/** Shared plant keeps its kind, and its sizes fall to each part by floor area. */
function systemsOf(building: Building, own: ReadonlyMap<string, ZoneData>): Systems {
  const zones = [...building.zones, ...building.unheatedZones];
  const shareOf = (served: readonly ZoneData[]): number =>
    served.length === 0 ? 0 : roughAreaOf(served.filter(({ id }) => own.has(id))) / roughAreaOf(served) || 0;
  const slice = <Data extends { zones?: string[] }>(
    entries: readonly Part<Data>[],
    isNeeded: (data: Data) => boolean = () => false,
  ): { data: Data; served: ZoneData[] }[] => {
    const entriesOf = serving(entries);
    const served = new Map(entries.map((entry): [Part<Data>, ZoneData[]] => [entry, []]));
    for (const zone of zones) for (const entry of entriesOf(zone)) served.get(entry)?.push(zone.data);
    return [...served].flatMap(([{ data }, all]) => {
      const mine = all.filter(({ id }) => own.has(id)).map(({ id }) => id);
      if (mine.length === 0 && !isNeeded(data)) return [];
      const everywhere = mine.length === own.size && [...own.values()].every(({ heated }) => heated !== false);
      return [
        { data: { ...data, zones: everywhere || (!data.zones && mine.length > 0) ? undefined : mine }, served: all },
      ];
    });
  };

  const ventilation = slice(building.ventilation).map(({ data, served }) =>
    scaled(data, shareOf(served), 'flow', 'outsideDuctArea'),
  );
  const cooling = slice(building.cooling, ({ id }) => ventilation.some(({ cooledBy }) => cooledBy === id));
  const chillers = building.chillers.flatMap(({ data }) => {
    const fed = cooling.filter((circuit) => circuit.data.chillers?.includes(data.id));
    return fed.length === 0 ? [] : [scaled(data, shareOf(fed.flatMap(({ served }) => served)) || 1, 'power')];
  });
  const coils = [...ventilation, ...chillers].map(({ heatedBy }) => heatedBy);
  const heating = slice(building.heating, ({ id }) => coils.includes(id));
  const hotWater = slice(building.hotWater);
  const sized = <Data extends NonNullable<Systems['heating' | 'hotWater']>[number]>(network: {
    data: Data;
    served: ZoneData[];
  }): Data => {
    const { pipes, store } = network.data;
    const share = shareOf(network.served) || 1;
    return {
      ...scaled(network.data, share, 'pumpPower'),
      ...(pipes && { pipes: pipes.map((pipe) => scaled(pipe, share, 'length')) }),
      ...(store && { store: scaled(store, share, 'volume', 'standbyLoss', 'pumpPower') }),
    };
  };
  const [ofHeating, ofWater] = [serving(building.heating), serving(building.hotWater)];
  const generators = (building.systems.data?.generators ?? []).flatMap((generator) => {
    const feeds = ({ data }: { data: { generators: string[] } }): boolean => data.generators.includes(generator.id);
    if (![...heating, ...hotWater].some(feeds)) return [];
    const served = zones.filter((zone) => [...ofHeating(zone), ...ofWater(zone)].some(feeds));
    return [
      scaled(
        generator,
        shareOf(served.map(({ data }) => data)) || 1,
        'power',
        'area',
        'auxiliaryPower',
        'partLoadAuxiliaryPower',
      ),
    ];
  });
  const ofRoof = shareOf(zones.map(({ data }) => data));
  const systems = {
    generators,
    heating: heating.map(sized),
    hotWater: hotWater.map(sized),
    ventilation,
    cooling: cooling.map(({ data }) => data),
    chillers,
    lighting: slice(building.lighting).map(({ data }) => data),
    photovoltaics: building.photovoltaics.map(({ data }) => scaled(data, ofRoof, 'area', 'peakPower', 'battery')),
  };
  // A list that is left empty confirms that the part has no such plant.
  return Object.fromEntries(Object.entries(systems).filter(([key]) => key in (building.systems.data ?? {})));
}

function envelopeOf(surfaces: readonly SurfaceData[]): number {
  return surfaces.reduce((sum, { area, boundary }) => sum + (boundary === 'heated' ? 0 : area), 0);
}

/** Some of a building's zones as a document of their own. The caller may have changed their use. */
export function documentOfPart(
  building: Building,
  zones: readonly ZoneData[],
  usualTemperature?: UsualTemperature,
): BuildingDocument {
  const { data } = building;
  if (zones.length === data.zones?.length) return withSharesOfDwellings({ ...data, zones: [...zones] }, roughAreaOf);
  const own = new Map(zones.map((zone) => [zone.id, zone]));
  const surfaces = surfacesOf(building, own, usualTemperature);
  const bridges = data.building?.thermalBridges;
  const ofEnvelope =
    envelopeOf(building.surfaces.flatMap((surface) => (own.has(surface.zone.data.id) ? [surface.data] : []))) /
      envelopeOf(data.surfaces ?? []) || 0;
  const part = {
    ...data,
    ...(bridges?.linear && {
      building: {
        ...data.building,
        thermalBridges: { ...bridges, linear: bridges.linear.map((bridge) => scaled(bridge, ofEnvelope, 'length')) },
      },
    }),
    zones: zones.map((zone) =>
      zone.airFrom ? { ...zone, airFrom: zone.airFrom.filter((from) => own.has(from.zone)) } : zone,
    ),
    surfaces,
    ...(data.rooms && { rooms: data.rooms.filter(({ zone = data.zones?.[0]?.id ?? '' }) => own.has(zone)) }),
    ...(data.systems && { systems: systemsOf(building, own) }),
  };
  return withOwnInputs(withSharesOfDwellings(part, roughAreaOf), data);
}
