import type { BuildingDocument, ZoneData } from '@baubilanz/kernel';

interface Entry {
  readonly zones?: string[];
  readonly share?: number;
}

/**
 * Dwellings are calculated as one zone, so the zones that plant names become its share of their floor area. Otherwise
 * the heat recovery of a small shop would count for all the flats above it.
 */
export function withSharesOfDwellings(
  document: BuildingDocument,
  areaOf: (zones: readonly ZoneData[]) => number,
): BuildingDocument {
  const { zones = [], systems } = document;
  if (!systems || zones.some(({ use }) => use !== 'residential')) return document;

  /** Networks share all the floor among them; ventilation and cooling may leave some out. */
  const shared = <Data extends Entry>(list: readonly Data[], coversAll: boolean): Data[] => {
    if (!list.some((entry) => entry.zones)) return [...list];
    const areas = new Map<Data, number>();
    for (const zone of zones) {
      const named = list.filter((entry) => entry.zones?.includes(zone.id));
      const serving = named.length > 0 ? named : list.filter((entry) => !entry.zones);
      const open = serving.filter(({ share }) => share === undefined).length;
      // The method asks for the shares that are missing.
      if (open > 1) return [...list];
      const rest = serving.reduce((left, { share = 0 }) => left - share, 1);
      for (const entry of serving) areas.set(entry, (areas.get(entry) ?? 0) + (entry.share ?? rest) * areaOf([zone]));
    }
    const all = coversAll ? [...areas.values()].reduce((sum, area) => sum + area, 0) : areaOf(zones);
    if (!(all > 0)) return [...list];
    return list.flatMap((entry) => {
      const share = (areas.get(entry) ?? 0) / all;
      return share > 0 ? [{ ...entry, zones: undefined, share: share < 1 - 1e-9 ? share : undefined }] : [];
    });
  };
  const heating = systems.heating && shared(systems.heating, true);
  const hotWater = systems.hotWater && shared(systems.hotWater, true);
  const feeding = new Set([...(heating ?? []), ...(hotWater ?? [])].flatMap(({ generators }) => generators));
  // A circuit of the other part reaches the dwellings only through the coil of a shared unit.
  const cooling = systems.cooling?.map((circuit) =>
    circuit.zones?.length === 0 ? { ...circuit, kind: 'supply-air' as const, zones: undefined } : circuit,
  );
  const ventilation = systems.ventilation?.map((unit) =>
    unit.heatedBy === undefined || heating?.some(({ id }) => id === unit.heatedBy)
      ? unit
      : { ...unit, heatedBy: heating?.[0]?.id },
  );
  return {
    ...document,
    systems: {
      ...systems,
      generators: systems.generators?.filter(({ id }) => feeding.has(id)),
      heating,
      hotWater,
      ventilation: ventilation && shared(ventilation, false),
      cooling: cooling && shared(cooling, false),
    },
  };
}
