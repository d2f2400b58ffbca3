import {
  blockedBy,
  gap,
  given,
  pathOf,
  procedure,
  serving,
  type Building,
  type ChillerData,
  type CoolingData,
  type Part,
  type Quantity,
  type ZoneData,
} from '@baubilanz/kernel';
import { LAST_RESIDENTIAL, mainUse } from '../building/category.js';
import { geometry } from '../building/geometry.js';
import { coveringAll, partOf, sharesOf } from '../building/shares.js';
import { notCovered } from '../inputs.js';

/** The rows of f_KT. */
export type Technique = 'compression' | 'absorption' | 'passive';

/** One source of cold on one circuit. */
export interface ColdSupply {
  readonly circuit: Part<CoolingData>;
  /** Absent for room units, a reversible heat pump and a natural sink. */
  readonly chiller: Part<ChillerData> | undefined;
  readonly technique: Technique;
  /** Of the building's cooling demand; missing where the supply cannot be rated. */
  readonly share: Quantity;
}

/** A zone with no cooling but that of its supply air counts as cooled by the coil's circuit. */
function withCoils({ cooling, ventilation, zones }: Building): readonly Part<CoolingData>[] {
  const [circuitsOf, unitsOf] = [serving(cooling), serving(ventilation)];
  const added = new Map<string | undefined, string[]>();
  for (const zone of zones) {
    if (circuitsOf(zone).length > 0) continue;
    const id = unitsOf(zone).find(({ data }) => data.cooledBy)?.data.cooledBy;
    if (!added.get(id)?.push(zone.data.id)) added.set(id, [zone.data.id]);
  }
  return cooling.map((circuit) => {
    const { id, zones: named } = circuit.data;
    const more = added.get(id);
    return named && more ? { ...circuit, data: { ...circuit.data, zones: [...named, ...more] } } : circuit;
  });
}

export const coldSupplies = procedure(
  'oib.coldSupplies',
  { mainUse, geometry },
  (needs, { building }): ColdSupply[] => {
    if (building.cooling.length === 0 || (needs.mainUse.category.value ?? 0) <= LAST_RESIDENTIAL) return [];
    const { grossArea } = needs.geometry;
    const chillers = new Map(building.chillers.map((chiller) => [chiller.data.id, chiller]));

    return sharesOf(withCoils(building), building, grossArea).flatMap(({ entry: circuit, share }): ColdSupply[] => {
      const { kind, chillers: ids } = circuit.data;
      if (kind === 'natural-sink') return [{ circuit, chiller: undefined, technique: 'passive', share }];
      if (!ids) {
        const packaged = kind === 'room-units' || kind === 'supply-air';
        const known = packaged ? share : blockedBy(given(circuit, 'chillers'));
        return [{ circuit, chiller: undefined, technique: 'compression', share: known }];
      }
      const own = ids.flatMap((id) => chillers.get(id) ?? []);
      return coveringAll(sharesOf(own, building, grossArea)).map(({ entry: chiller, share: part }) => ({
        circuit,
        chiller,
        technique: chiller.data.kind === 'absorption' ? 'absorption' : 'compression',
        // The guideline has neither an f_KT nor a conversion factor for it.
        share:
          chiller.data.kind === 'district-cold'
            ? gap(notCovered(pathOf(chiller, 'kind'), 'district cold', 'Fernkälte'))
            : partOf(part, share),
      }));
    });
  },
);

/** Whether all of a zone is cooled by a machine, as Punkt 4.9.2 asks. */
export function activelyCooled({ cooling }: Building): (zone: Part<ZoneData>) => boolean {
  const circuitsOf = serving(cooling);
  return (zone) => circuitsOf(zone).some(({ data }) => data.kind !== 'natural-sink' && (data.share ?? 1) === 1);
}
