import type { GeneratorData, HeatingData, HotWaterData, PipeData } from '@baubilanz/kernel';
import { REFERENCE_RADIATORS, type Systems } from '../../reference/plant.js';
import type { ZonedDesign } from './design.js';
import { areaOf, grouped, idsOf, type SortedZone } from './zones.js';

export const CENTRAL = 'central';
export const HEATING_COILS = 'heating-coils';

function circuits(zones: readonly SortedZone[], { control, hallHeater }: ZonedDesign): HeatingData[] {
  const central = { ...REFERENCE_RADIATORS, ...control, generators: [CENTRAL], distribution: 'unheated' as const };
  const kinds = {
    radiators: central,
    'recirculated-air': { ...central, emitter: 'air' as const },
    halls: hallHeater
      ? {
          ...control,
          generators: ['hall-heaters'],
          emitter: 'air' as const,
          airOutlet: 'side' as const,
          warmAirReturn: false,
          fan: 'radial' as const,
        }
      : { ...central, emitter: 'radiant' as const },
  };
  return grouped(zones, ({ isHall, real }): (keyof typeof kinds)[] => {
    if (real.heated === 'no') return [];
    if (isHall) return ['halls'];
    const byAir = real.heating.length > 0 && real.heating.every(({ data }) => data.emitter === 'air');
    return [byAir ? 'recirculated-air' : 'radiators'];
  }).map(([id, served]) => ({ ...kinds[id], id, zones: idsOf(served) }));
}

/** Length and place are as built. The insulation is that of new pipes in DIN V 18599. */
function pipesAsBuilt(networks: readonly Pick<HotWaterData, 'pipes'>[]): PipeData[] | undefined {
  if (networks.length === 0 || !networks.every(({ pipes }) => pipes)) return undefined;
  return networks
    .flatMap(({ pipes = [] }) => pipes)
    .map(({ part, length, location }) => ({ part, length, location, u: part === 'mains' ? 0.2 : 0.255 }));
}

const isCentral = ({ supply = 'central' }: HotWaterData): boolean => supply === 'central';

function hotWaterOf(zones: readonly SortedZone[], design: ZonedDesign): [SortedZone[], HotWaterData[]] {
  const kinds = grouped(zones, ({ real, hotWater }) => {
    if (real.hotWater.length === 0) return [];
    return [hotWater > design.localHotWaterUpTo || real.hotWater.some(({ data }) => isCentral(data))];
  });
  const networks = kinds.map(([central, served]): HotWaterData => {
    const built = [...new Set(served.flatMap(({ real }) => real.hotWater.map(({ data }) => data)))];
    if (!central)
      return {
        id: 'local-hot-water',
        zones: idsOf(served),
        generators: ['water-heaters'],
        supply: 'single-tap',
        pipePerHeater: design.localPipe ?? built[0]?.pipePerHeater,
        circulation: false,
        distribution: 'inside',
        pipes: design.localPipe === undefined ? pipesAsBuilt(built) : undefined,
      };
    return {
      id: 'hot-water',
      zones: idsOf(served),
      generators: design.collectors ? [CENTRAL, 'collectors'] : [CENTRAL],
      circulation: true,
      pump: 'controlled',
      distribution: built.find(isCentral)?.distribution ?? 'inside',
      pipes: built.every(isCentral) ? pipesAsBuilt(built) : undefined,
      store: { kind: design.collectors ? 'solar' : 'indirect', location: 'unheated' },
    };
  });
  return [kinds.find(([central]) => central)?.[1] ?? [], networks];
}

/** `coils` are the real circuits that feed the heating coils of air handling units. */
export function heatPlant(
  zones: readonly SortedZone[],
  coils: readonly HeatingData[],
  design: ZonedDesign,
): Pick<Systems, 'generators' | 'heating' | 'hotWater'> {
  const heating = circuits(zones, design);
  // Every heated zone is named elsewhere, so this circuit serves no room.
  if (coils.length > 0)
    heating.push({
      id: HEATING_COILS,
      generators: [CENTRAL],
      balancing: 'static',
      flow: 70,
      return: 55,
      pump: 'controlled',
      distribution: coils[0]?.distribution,
      risers: coils[0]?.risers,
    });
  const [centrallyServed, hotWater] = hotWaterOf(zones, design);
  const { collectors, hallHeater } = design;
  const generators: GeneratorData[] = [
    { id: CENTRAL, ...design.generator, location: 'unheated' },
    ...(hallHeater ? [{ id: 'hall-heaters', ...hallHeater }] : []),
    {
      id: 'collectors',
      kind: 'solar-thermal',
      area: typeof collectors === 'function' ? collectors(areaOf(centrallyServed)) : undefined,
    },
    { id: 'water-heaters', kind: 'electric', carrier: 'electricity' },
  ];
  const used = new Set([...heating, ...hotWater].flatMap((network) => network.generators));
  return { generators: generators.filter(({ id }) => used.has(id)), heating, hotWater };
}
